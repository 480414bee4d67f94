import type { Case } from './sample.ts';

const section = (name: string, values: string): string => `${name}:\n  ros__parameters: {${values}}\n`;

/** Which value a node ends up with, and its type. */
export const PARAMETER_CASES: readonly Case[] = [
  {
    title: 'the sections of all sources, which share one table in the order of their first mention',
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            file = lambda name: [FindPackageShare('demo'), '/config/', name, '.yaml']
            node = lambda x, *sources, **more: Node(package='demo', executable=x, name='pump', parameters=list(sources), **more)
            return LaunchDescription([
                node('plain', file('named'), {'rate': 9}),
                node('wildcard_last', file('both')),
                node('command_line', file('named'), {'rate': 9}, ros_arguments=['-p', 'rate:=1', '-p', 'other:x:=1']),
                SetParameter('gain', 1),
                node('after_shared', file('named'), {'rate': 9}),
                node('fully_named', file('named'), {'rate': 9}, namespace=''),
            ])`,
      'config/named.yaml': section('pump', 'rate: 2'),
      'config/both.yaml': section('pump', 'rate: 2') + section('/**', 'rate: 3'),
    },
    nodes: {
      '': [
        'demo/after_shared /pump gain=1 rate=2',
        'demo/command_line /pump rate=2',
        'demo/fully_named /pump gain=1 rate=9',
        'demo/plain /pump rate=9',
        'demo/wildcard_last /pump rate=3',
      ],
    },
  },
  {
    title: "a component's parameter file, which PyYAML reads",
    files: {
      'launch/a.launch.py': `
        def generate_launch_description():
            file = lambda name: [[FindPackageShare('demo'), '/config/', name, '.yaml']]
            return LaunchDescription([
                Node(package='demo', executable='process', name='pump', parameters=file('pump')),
                LoadComposableNodes(target_container='box', composable_node_descriptions=[
                    ComposableNode(package='demo', plugin='demo::Named', name='pump', parameters=file('pump')),
                    ComposableNode(package='demo', plugin='demo::Unnamed', parameters=file('pump')),
                    ComposableNode(package='demo', plugin='demo::Flat', name='flat', parameters=file('flat')),
                ]),
            ])`,
      'config/pump.yaml': section('pump', 'axis: y, gain: 1e-3, rate: 2') + section('/**', 'rate: 3'),
      'config/flat.yaml': 'rate: 4',
    },
    nodes: {
      '': [
        'demo/demo::Flat /flat rate=4',
        'demo/demo::Named /pump axis="y" gain="1e-3" rate=2',
        'demo/demo::Unnamed /_ rate=3',
        'demo/process /pump axis=true gain=0.001 rate=3',
      ],
    },
  },
  {
    title: 'a substituted value, which is YAML 1.1',
    files: {
      'launch/a.launch.xml': `
        <launch>
          <arg name="value" default="on"/>
          <node pkg="demo" exec="a" ros_args="-p word:=$(var value)"><param name="value" value="$(var value)"/></node>
          <load_composable_node target="box">
            <composable_node pkg="demo" plugin="demo::B" name="b"><param name="value" value="$(var value)"/></composable_node>
          </load_composable_node>
        </launch>`,
    },
    nodes: {
      '': ['demo/a /_ value=true word=true', 'demo/demo::B /b value=true'],
      'value:=010': ['demo/a /_ value=8 word=8', 'demo/demo::B /b value=8'],
      'value:=1_000': ['demo/a /_ value=1000 word="1_000"', 'demo/demo::B /b value=1000'],
    },
  },
];
