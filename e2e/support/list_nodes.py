"""Prints the nodes that a launch file starts, as the real ROS works them out. No process is started.

Usage: list_nodes.py <1 or 2> <launch file> [name:=value ...]
"""

import json
import sys


def show(what, name, remap, parameters):
    rules = sorted(f'{source}:={target}' for source, target in remap.items())
    values = sorted(f'{key}={json.dumps(value)}' for key, value in parameters.items())
    print('NODE', what, name, *rules, *values)


def list_ros1(path, arguments):
    from roslaunch.config import ROSLaunchConfig
    from roslaunch.xmlloader import XmlLoader

    config = ROSLaunchConfig()
    XmlLoader().load(path, config, argv=arguments, verbose=False)
    for node in config.nodes:
        name = node.namespace + node.name
        parameters = {
            key[len(name):].strip('/').replace('/', '.'): parameter.value
            for key, parameter in config.params.items()
            if key.startswith(name + '/')
        }
        show(f'{node.package}/{node.type}', name, dict(node.remap_args), parameters)


def list_ros2(path, arguments):
    import launch
    import launch_ros.actions
    import rclpy
    from launch.utilities import normalize_to_list_of_substitutions, perform_substitutions
    from launch_ros.actions.load_composable_nodes import get_composable_node_load_request
    from rclpy.parameter import Parameter

    def text(context, value):
        return perform_substitutions(context, normalize_to_list_of_substitutions(value))

    def first_rules(rules):
        return dict(rule.split(':=') for rule in reversed(rules) if not rule.startswith('__'))

    def start(node, context):
        words = [text(context, word) for word in node.cmd[1:]]
        # rcl reads the command line, and with it the parameter files.
        real = rclpy.create_node('_', cli_args=words, automatically_declare_parameters_from_overrides=True)
        values = {key: value.value for key, value in real.get_parameters_by_prefix('').items()}
        del values['use_sim_time']
        rules = [word for flag, word in zip(words, words[1:]) if flag == '-r']
        what = f'{text(context, node.node_package)}/{text(context, node.node_executable)}'
        show(what, real.get_fully_qualified_name(), first_rules(rules), values)

    def load(action, context):
        for description in action._LoadComposableNodes__composable_node_descriptions:
            request = get_composable_node_load_request(description, context)
            values = {each.name: Parameter.from_parameter_msg(each).value for each in request.parameters}
            name = f'{request.node_namespace.rstrip("/")}/{request.node_name or "_"}'
            show(f'{request.package_name}/{request.plugin_name}', name, first_rules(request.remap_rules), values)

    launch.actions.ExecuteProcess.execute = start
    launch_ros.actions.LoadComposableNodes.execute = load
    launch_ros.actions.LifecycleNode.execute = launch_ros.actions.Node.execute
    rclpy.init(args=[])
    source = launch.launch_description_sources.AnyLaunchDescriptionSource(path)
    given = [tuple(argument.split(':=')) for argument in arguments]
    service = launch.LaunchService()
    service.include_launch_description(
        launch.LaunchDescription([launch.actions.IncludeLaunchDescription(source, launch_arguments=given)]))
    sys.exit(service.run())


(list_ros1 if sys.argv[1] == '1' else list_ros2)(sys.argv[2], sys.argv[3:])
