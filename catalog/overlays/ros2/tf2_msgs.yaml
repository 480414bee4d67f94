description: The type that carries coordinate frames on /tf and /tf_static.
