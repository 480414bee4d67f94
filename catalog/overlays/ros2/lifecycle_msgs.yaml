description: The states of a managed node, and the services that move it between them.
