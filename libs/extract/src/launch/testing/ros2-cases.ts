import { PARAMETER_CASES } from './ros2-parameter-cases.ts';
import { SCOPE_CASES } from './ros2-scope-cases.ts';
import type { Case } from './sample.ts';

const CAMERA = `
  <launch>
    <arg name="fps" default="30"/>
    <node pkg="demo" exec="camera" name="camera">
      <remap from="image" to="own"/>
      <param name="fps" value="$(var fps)"/>
    </node>
  </launch>`;

/** The real launch, launch_ros and rcl must agree with each of these. */
export const ROS2_CASES: readonly Case[] = [
  {
    title: 'arguments, conditions and expressions',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            robot, sim = LaunchConfiguration('robot'), LaunchConfiguration('sim', default='False')
            return LaunchDescription([
                DeclareLaunchArgument('robot', default_value='r1'),
                SetLaunchConfiguration('driver', 'real'),
                SetLaunchConfiguration('driver', 'fake', condition=IfCondition(sim)),
                Node(package='demo', executable=LaunchConfiguration('driver'), name=[robot, '_base']),
                Node(package='demo', executable='arm',
                     condition=IfCondition(PythonExpression(["'", robot, "' == 'r2' and not ", sim]))),
                Node(package='demo', executable='gui', condition=LaunchConfigurationNotEquals('robot', 'r2')),
            ])`,
    },
    nodes: {
      '': ['demo/gui /_', 'demo/real /r1_base'],
      'robot:=r2': ['demo/arm /_', 'demo/real /r2_base'],
      'robot:=r2 sim:=True': ['demo/fake /r2_base'],
    },
  },
  {
    title: 'groups, SetRemap and SetParameter, which reach into includes',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            camera = os.path.join(get_package_share_directory('demo'), 'launch', 'camera.launch.xml')
            ld = LaunchDescription([DeclareLaunchArgument('push', default_value='true')])
            ld.add_action(GroupAction([
                PushRosNamespace('left', condition=IfCondition(LaunchConfiguration('push'))),
                SetRemap('image', 'outer'),
                SetParameter('gain', 2.0),
                IncludeLaunchDescription(AnyLaunchDescriptionSource(camera), launch_arguments={'fps': '15'}.items()),
                Node(package='demo', executable='inner', namespace='/top', parameters=[{'gain': 3.0}]),
            ]))
            ld.add_action(Node(package='demo', executable='after'))
            return ld`,
      'launch/camera.launch.xml': CAMERA,
    },
    nodes: {
      '': [
        'demo/after /_',
        'demo/camera /left/camera image:=outer fps=15 gain=2.0',
        'demo/inner /top/_ image:=outer gain=3.0',
      ],
      'push:=false': [
        'demo/after /_',
        'demo/camera /camera image:=outer fps=15 gain=2.0',
        'demo/inner /top/_ image:=outer gain=3.0',
      ],
    },
  },
  {
    title: 'the arguments of an include, which leak into what follows',
    files: {
      'launch/a.launch.xml': `
        <launch>
          <group><include file="$(dirname)/camera.launch.xml"><arg name="fps" value="5"/></include></group>
          <push-ros-namespace namespace="a"/>
          <include file="$(find-pkg-share demo)/launch/camera.launch.xml"/>
          <include file="$(dirname)/other.launch.yaml"/>
          <node pkg="demo" exec="last" name="at_$(var fps)"/>
        </launch>`,
      'launch/camera.launch.xml': CAMERA,
      'launch/other.launch.yaml': `
        launch:
          - arg: { name: fps, default: "60" }
          - node:
              pkg: demo
              exec: other
              param:
                - { name: fps, value: $(var fps) }
                - { name: text, value: "5" }
                - { name: pid, param: [{ name: p, value: 1.0 }] }`,
    },
    nodes: {
      '': [
        'demo/camera /a/camera image:=own fps=30',
        'demo/camera /camera image:=own fps=5',
        'demo/last /a/at_30',
        'demo/other /a/_ fps=30 pid.p=1.0 text="5"',
      ],
    },
  },
  {
    title: 'loops, helper functions and modules',
    files: {
      'launch/a.launch.py': `
        import sys; sys.path.append(str(Path(__file__).parent))
        from wheels import wheel

        def generate_launch_description():
            nodes = [wheel(side, index) for index, side in enumerate(['left', 'right'])]
            extras = []
            if extras:
                nodes.append(Node(package='demo', executable='never'))
            return LaunchDescription(nodes)`,
      'launch/wheels.py': `
        import launch_ros.actions

        def wheel(side, index, **more):
            return launch_ros.actions.Node(
                package='demo', executable='wheel', name=f'{side}_wheel',
                remappings=[('cmd', '/cmd%d' % index)], parameters=[{'sign': 1 - 2 * index}], **more)`,
    },
    nodes: {
      '': ['demo/wheel /left_wheel cmd:=/cmd0 sign=1', 'demo/wheel /right_wheel cmd:=/cmd1 sign=-1'],
    },
  },
  {
    title: 'an OpaqueFunction that decides by its arguments',
    files: {
      'launch/a.launch.py': `
        def setup(context, prefix):
            lidar = LaunchConfiguration('lidar').perform(context)
            name = context.launch_configurations['name']
            nodes = [Node(package='demo', executable='base', name=prefix + name,
                          parameters=[{'has_lidar': lidar != 'none', 'rate': int(LaunchConfiguration('rate').perform(context))}])]
            if lidar == 'round':
                nodes.append(Node(package='demo', executable='spinner'))
            elif lidar != 'none':
                nodes.append(Node(package='demo', executable=lidar))
            if IfCondition(LaunchConfiguration('gui')).evaluate(context):
                nodes.append(Node(package='demo', executable='gui'))
            return nodes

        def generate_launch_description():
            defaults = {'lidar': 'none', 'name': 'base', 'gui': 'false', 'rate': '10'}
            return LaunchDescription([*(DeclareLaunchArgument(k, default_value=v) for k, v in defaults.items()),
                                      OpaqueFunction(function=setup, args=['my_'])])`,
    },
    nodes: {
      '': ['demo/base /my_base has_lidar=false rate=10'],
      'lidar:=round name:=cart': ['demo/base /my_cart has_lidar=true rate=10', 'demo/spinner /_'],
      'lidar:=flat gui:=true rate:=3': [
        'demo/base /my_base has_lidar=true rate=3',
        'demo/flat /_',
        'demo/gui /_',
      ],
    },
  },
  {
    title: "a substitution of the package's own",
    files: {
      'launch/a.launch.py': `
        class IsOn(Substitution):
            def __init__(self, name):
                super().__init__()
                self.name = name

            def perform(self, context):
                return str(LaunchConfiguration(self.name).perform(context).lower() == 'true')

        def generate_launch_description():
            return LaunchDescription([
                DeclareLaunchArgument('a', default_value='false'), DeclareLaunchArgument('b', default_value='false'),
                Node(package='demo', executable='both', condition=IfCondition(PythonExpression([IsOn('a'), ' and ', IsOn('b')]))),
            ])`,
    },
    nodes: { '': [], 'a:=true': [], 'a:=true b:=true': ['demo/both /_'] },
  },
  {
    title: 'the types of values',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            n = LaunchConfiguration('n', default='7')
            return LaunchDescription([Node(package='demo', executable='t', parameters=[{
                'a': '7', 'b': n, 'c': ParameterValue(n, value_type=str), 'd': ParameterValue(n, value_type=float),
                'e': [1, 2.5], 'f': ['x_', n], 'g': [['x_', n], ['z']], 'h': {'i': True}, 'j': '$(var n)',
                'k': LaunchConfiguration('list', default='[1.5, 2.5]'),
            }])])`,
    },
    nodes: {
      '': [
        'demo/t /_ a="7" b=7 c="7" d=7.0 e=[1.0, 2.5] f="x_7" g=["x_7", "z"] h.i=true j="$(var n)" k=[1.5, 2.5]',
      ],
    },
  },
  {
    title: 'the types of values in XML',
    files: {
      'launch/a.launch.xml': `
        <launch>
          <let name="n" value="7"/>
          <node pkg="demo" exec="t">
            <param name="a" value="'7'"/> <param name="b" value="$(var n)"/> <param name="c" value="on"/>
            <param name="d" value="[1, 2]"/> <param name="e" value="a,b" value-sep=","/>
            <param name="f"><param name="g" value="$(eval '$(var n) / 2')"/></param>
          </node>
        </launch>`,
    },
    nodes: { '': ['demo/t /_ a="7" b=7 c=true d=[1, 2] e=["a", "b"] f.g=3.5'] },
  },
  {
    title: 'parameter files, of which a later one wins',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            config = PathJoinSubstitution([FindPackageShare('demo'), 'config', 'all.yaml'])
            with open(Path(get_package_share_directory('demo')) / 'config' / 'all.yaml') as file:
                loaded = yaml.safe_load(file)['arm']['ros__parameters']
            return LaunchDescription([
                DeclareLaunchArgument('ns', default_value=''),
                Node(package='demo', executable='arm', name='arm', namespace=LaunchConfiguration('ns'),
                     parameters=[{'speed': 0.1, 'first': 1}, ParameterFile(config, allow_substs=True)]),
                Node(package='demo', executable='copy', parameters=[config, loaded, {'speed': 9.0}]),
            ])`,
      'config/all.yaml': `
        /**:
          ros__parameters: { y: yes, frame: "f_$(var ns)" }
        arm:
          ros__parameters: { speed: 0.5, pid: { p: 2 } }
        robot:
          arm:
            ros__parameters: { small: 1e-3 }`,
    },
    nodes: {
      '': [
        'demo/arm /arm first=1 frame="f_" pid.p=2 speed=0.5 y=true',
        'demo/copy /_ frame="f_$(var ns)" pid.p=2 speed=9.0 y=true',
      ],
      'ns:=robot': [
        'demo/arm /robot/arm first=1 frame="f_robot" small=0.001 speed=0.1 y=true',
        'demo/copy /_ frame="f_$(var ns)" pid.p=2 speed=9.0 y=true',
      ],
    },
  },
  {
    title: 'containers, lifecycle nodes and command lines',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            box = ComposableNodeContainer(
                package='rclcpp_components', executable='component_container', name='box', namespace='outer',
                composable_node_descriptions=[ComposableNode(package='demo', plugin='demo::A', name='a')])
            return LaunchDescription([
                PushRosNamespace('robot'), box,
                LoadComposableNodes(target_container=box, composable_node_descriptions=[
                    ComposableNode(package='demo', plugin='demo::B', remappings=[('in', 'out')], parameters=[{'n': 1}])]),
                LifecycleNode(package='demo', executable='managed', name='managed', namespace='',
                              arguments=['plain', '--ros-args', '-r', 'a:=b', '-p', 'n:=2']),
            ])`,
    },
    nodes: {
      '': [
        'demo/demo::A /robot/a',
        'demo/demo::B /robot/_ in:=out n=1',
        'demo/managed /robot/managed a:=b n=2',
        'rclcpp_components/component_container /robot/outer/box',
      ],
    },
  },
  ...SCOPE_CASES,
  ...PARAMETER_CASES,
];
