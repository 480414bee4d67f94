import { expect, it } from 'vitest';
import { importSample } from './testing/sample.ts';

const describing = (actions, others = {}) =>
  importSample(2, {
    'launch/a.launch.py': `\ndef generate_launch_description():\n  return LaunchDescription([\n${actions}])`,
    ...others,
  });
const commandsOf = ({ system }) => Object.values(system.programs).map(({ command }) => command);

it('lists what ExecuteProcess runs, with its condition and line', async () => {
  const { system } = await describing(`
    ExecuteProcess(cmd=['gzserver', '-s', LaunchConfiguration('world')], condition=IfCondition(LaunchConfiguration('sim')))`);
  expect(system.programs).toEqual({
    gzserver: { command: ['gzserver', '-s', '$(var world)'], if: '$(var sim)', at: 'launch/a.launch.py:5' },
  });
  expect(Object.keys(system.arguments)).toEqual(['world', 'sim']);
});

it('finds programs in timers and event handlers, and splits a line for a shell', async () => {
  const sample = await describing(`
    TimerAction(period=1.0, actions=[ExecuteProcess(cmd=['ros2 control load_controller', '--set-state active', 'arm'], shell=True)]),
    RegisterEventHandler(OnProcessExit(on_exit=[
      ExecuteProcess(cmd=[[FindExecutable(name='ros2'), ' topic pub /', LaunchConfiguration('side'), ' T ', '"{a: 1}"']], shell=True)])),
    ExecuteProcess(cmd=['echo', 'one word'], on_exit=[ExecuteProcess(cmd=['ros2 run demo talker'])])`);
  expect(commandsOf(sample)).toEqual([
    ['echo', 'one word'],
    ['ros2', 'control', 'load_controller', '--set-state', 'active', 'arm'],
    ['ros2', 'topic', 'pub', '/$(var side)', 'T', '{a: 1}'],
    ['ros2', 'run', 'demo', 'talker'],
  ]);
  expect(Object.keys(sample.system.programs)).toEqual(['echo', 'ros2_control', 'ros2_topic', 'talker']);
});

it('reads the executable tag', async () => {
  const sample = await importSample(2, {
    'launch/a.launch.xml': `<launch>
      <executable cmd="$(find-exec ros2) bag record -o 'my bag'"/>
      <executable cmd="$(exec-in-pkg talker demo) --fast"/></launch>`,
  });
  expect(commandsOf(sample)).toEqual([
    ['ros2', 'bag', 'record', '-o', 'my bag'],
    ['ros2', 'run', 'demo', 'talker', '--fast'],
  ]);
});

it("keeps a program's own words apart from those for ROS, and stores the files that they name", async () => {
  const { graph, entry } = await describing(
    `Node(package='demo', executable='spawner',
      arguments=['arm', '-p', os.path.join(get_package_share_directory('demo'), 'config', 'arm.yaml'),
        '--ros-args', '-p', ['config_file:=', FindPackageShare('demo'), '/config/bridge.yaml']],
      ros_arguments=['--params-file', PathJoinSubstitution([FindPackageShare('demo'), 'config', 'arm.yaml'])])`,
    {
      'config/arm.yaml': '/**:\n  ros__parameters:\n    rate: 5',
      'config/bridge.yaml': '- ros_type_name: std_msgs/msg/Bool\n  topic_name: stop',
    },
  );
  const [{ args, parameters }] = graph().nodes;
  expect(args).toEqual(['arm', '-p', '$(find-pkg-share demo)/config/arm.yaml']);
  expect(Object.fromEntries(parameters)).toEqual({
    config_file: '$(find-pkg-share demo)/config/bridge.yaml',
    rate: 5,
  });
  expect(entry.parameterFiles['config/bridge.yaml']).toEqual([
    { ros_type_name: 'std_msgs/msg/Bool', topic_name: 'stop' },
  ]);
});

it('lists each command of a line for a shell, and splits what its substitutions give', async () => {
  const { graph } = await describing(`
    ExecuteProcess(cmd=['sleep 5; ros2 run', LaunchConfiguration('what', default='demo talker'), '&& echo "a; b"'], shell=True),
    ExecuteProcess(cmd=['bash', '-c', 'sleep 1 && ros2 run demo listener']),
    ExecuteProcess(cmd=['echo', LaunchConfiguration('what', default='demo talker'), '&&'])`);
  expect(graph().programs.map(({ words }) => words.join('|'))).toEqual([
    'sleep|5',
    'ros2|run|demo|talker',
    'echo|a; b',
    'sleep|1',
    'ros2|run|demo|listener',
    'echo|demo talker|&&',
  ]);
  expect(graph().nodes.map(({ executable, role }) => `${executable} ${role}`)).toEqual([
    'talker command',
    'listener command',
  ]);
});

it("gives a bridge the topics of its file's edited copy", async () => {
  const { graph } = await importSample(2, {
    'launch/a.launch.py': `
      from nav2_common.launch import ReplaceString
      def generate_launch_description():
        copy = ReplaceString(source_file=[FindPackageShare('demo'), '/config/bridge.yaml'], replacements={'<robot>': 'r1'})
        return LaunchDescription([Node(package='ros_gz_bridge', executable='parameter_bridge', parameters=[{'config_file': copy}])])`,
    'config/bridge.yaml':
      '- ros_type_name: std_msgs/msg/Bool\n  topic_name: <robot>/stop\n  direction: GZ_TO_ROS',
  });
  expect(graph().nodes[0].ports.map(({ name }) => name)).toEqual(['r1/stop']);
});
