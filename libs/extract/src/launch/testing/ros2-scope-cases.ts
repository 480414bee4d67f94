import type { Case } from './sample.ts';

const include = (name: string): string => `<include file="$(find-pkg-share demo)/launch/${name}"/>`;

const LEAKY = `
  <launch>
    <push-ros-namespace namespace="east"/>
    <set_parameter name="gain" value="2"/>
    <set_remap from="in" to="left"/>
    <let name="who" value="inner"/>
  </launch>`;

/** How far what a launch file sets reaches. */
export const SCOPE_CASES: readonly Case[] = [
  {
    title: 'what an included file sets, which lasts until the group around the include ends',
    files: {
      'launch/a.launch.xml': `
        <launch>
          <arg name="who" default="outer"/>
          <arg name="leak" default="true"/>
          <group>
            <push-ros-namespace namespace="north"/>
            <node pkg="demo" exec="before" name="$(var who)"/>
            <group scoped="false" if="$(var leak)">${include('middle.launch.xml')}</group>
            <push-ros-namespace namespace="deep"/>
            <node pkg="demo" exec="after" name="$(var who)"/>
            ${include('one.launch.xml')}
          </group>
          <node pkg="demo" exec="outside" name="$(var who)"/>
        </launch>`,
      'launch/middle.launch.xml': `<launch>${include('leaky.launch.xml')}</launch>`,
      'launch/leaky.launch.xml': LEAKY,
      'launch/one.launch.xml': '<launch><node pkg="demo" exec="one" name="one"/></launch>',
    },
    nodes: {
      '': [
        'demo/after /north/east/deep/inner in:=left gain=2',
        'demo/before /north/outer',
        'demo/one /north/east/deep/one in:=left gain=2',
        'demo/outside /outer',
      ],
      'leak:=false': [
        'demo/after /north/deep/outer',
        'demo/before /north/outer',
        'demo/one /north/deep/one',
        'demo/outside /outer',
      ],
    },
  },
  {
    title: 'the order in which actions are added, not that of their lines',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            second = Node(package='demo', executable='second')
            leaky = IncludeLaunchDescription(AnyLaunchDescriptionSource([FindPackageShare('demo'), '/launch/leaky.launch.xml']))
            first = Node(package='demo', executable='first')
            return LaunchDescription([first, leaky, second])`,
      'launch/leaky.launch.xml': LEAKY,
    },
    nodes: { '': ['demo/first /_', 'demo/second /east/_ in:=left gain=2'] },
  },
  {
    title: 'a timer, which fires when every group has ended, also in the including file',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            timed = IncludeLaunchDescription(AnyLaunchDescriptionSource([FindPackageShare('demo'), '/launch/timed.launch.xml']))
            late = TimerAction(period=0.01, actions=[Node(package='demo', executable='late')])
            return LaunchDescription([
                GroupAction([PushRosNamespace('east'), SetRemap('a', 'b'), late, timed]),
                PushRosNamespace('top'),
            ])`,
      'launch/timed.launch.xml': `
        <launch>
          <push-ros-namespace namespace="own"/>
          <node pkg="demo" exec="now"/>
          <timer period="0.01"><node pkg="demo" exec="later" namespace="sub"/></timer>
        </launch>`,
    },
    nodes: { '': ['demo/late /top/_', 'demo/later /top/sub/_', 'demo/now /east/own/_ a:=b'] },
  },
  {
    title: 'pushed, popped, unset and reset configurations',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            pop = IfCondition(LaunchConfiguration('pop', default='true'))
            node = lambda x: Node(package='demo', executable=x, name=LaunchConfiguration('who', default='nobody'))
            return LaunchDescription([
                SetLaunchConfiguration('who', 'outer'),
                PushLaunchConfigurations(),
                PushRosNamespace('east'),
                SetLaunchConfiguration('who', 'inner'),
                node('a'),
                PopLaunchConfigurations(condition=pop),
                node('b'),
                UnsetLaunchConfiguration('who'),
                node('c'),
                SetRemap('x', 'y'),
                ResetLaunchConfigurations({'who': 'kept'}),
                node('d'),
            ])`,
    },
    nodes: {
      '': ['demo/a /east/inner', 'demo/b /outer', 'demo/c /nobody', 'demo/d /kept'],
      'pop:=false': ['demo/a /east/inner', 'demo/b /east/inner', 'demo/c /east/nobody', 'demo/d /kept'],
    },
  },
  {
    title: '__node and __ns, of which the first on the command line wins',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            special = [('__ns', '/east'), ('__node', 'lift')]
            return LaunchDescription([
                Node(package='demo', executable='a', remappings=special),
                Node(package='demo', executable='b', name='dial', namespace='west', remappings=special),
                Node(package='demo', executable='c', name='dial', namespace='west', parameters=[{'lost': 1}],
                     ros_arguments=['-r', '__ns:=/east', '-r', '__node:=meter']),
                Node(package='demo', executable='d', name='dial', arguments=['__node:=old']),
            ])`,
    },
    nodes: { '': ['demo/a /east/lift', 'demo/b /west/dial', 'demo/c /east/meter', 'demo/d /old'] },
  },
  {
    title: '$(param), and anchors in a YAML launch file',
    files: {
      'launch/a.launch.yaml': `
        launch:
          - set_parameter: {name: side, value: east}
          - node: &first
              pkg: &here demo
              exec: a
              namespace: $(param side)
              param: [{name: heated, value: yes}, {name: text, value: "5"}]
          - node: {pkg: *here, exec: b}
          - node: {<<: *first, exec: c}`,
    },
    nodes: {
      '': [
        'demo/a /east/_ heated=true side="east" text="5"',
        'demo/b /_ side="east"',
        'demo/c /east/_ heated=true side="east" text="5"',
      ],
    },
  },
];
