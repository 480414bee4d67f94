import { describe, expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { packageXml } from './support/samples.ts';

const node = (name, body) => `#include <rclcpp/rclcpp.hpp>
int main(int argc, char ** argv) {
  rclcpp::init(argc, argv);
  auto node = std::make_shared<rclcpp::Node>("${name}");
  ${body}
  rclcpp::spin(node);
}
`;

const robot = (comment = '') => `from launch import LaunchDescription
from launch.actions import DeclareLaunchArgument, IncludeLaunchDescription
from launch.substitutions import LaunchConfiguration, PathJoinSubstitution
from launch_ros.actions import Node
from launch_ros.substitutions import FindPackageShare

def generate_launch_description():
    return LaunchDescription([
        DeclareLaunchArgument('topic', default_value='scna'),
        IncludeLaunchDescription(PathJoinSubstitution([FindPackageShare('lidar'), 'launch', 'lidar.launch.xml'])),
        ${comment}
        Node(package='guard', executable='guard', remappings=[('ranges', LaunchConfiguration('topic'))]),
    ])
`;

const ROBOT = 'src/guard/launch/robot.launch.py';
const WORKSPACE = {
  'src/lidar/package.xml': packageXml('lidar', '1.0.0', 'ament_cmake', ['sensor_msgs']),
  'src/lidar/CMakeLists.txt': 'project(lidar)\nadd_executable(driver main.cpp)\n',
  'src/lidar/main.cpp': node(
    'lidar',
    'node->declare_parameter("rate", 10.0); node->create_publisher<sensor_msgs::msg::LaserScan>("scan", 1);',
  ),
  'src/lidar/launch/lidar.launch.xml': `<launch>
  <arg name="rate" default="5.0"/>
  <node pkg="lidar" exec="driver"><param name="rate" value="$(var rate)"/></node>
</launch>
`,
  'src/guard/package.xml': packageXml('guard', '1.0.0', 'ament_cmake', ['sensor_msgs', 'lidar']),
  'src/guard/CMakeLists.txt': 'project(guard)\nadd_executable(guard main.cpp)\n',
  'src/guard/main.cpp': node(
    'guard',
    'node->create_subscription<sensor_msgs::msg::LaserScan>("ranges", 1, nullptr);',
  ),
  [ROBOT]: robot(),
};

const places = ({ findings }) =>
  findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);

describe('a launch file on disk', () => {
  it('is inspected with the packages around it, and takes the arguments of what it includes', async () => {
    const running = await user(WORKSPACE).json('inspect', ROBOT, 'topic:=scan', 'rate:=2.5');
    expect(running.topics).toMatchObject([
      { name: '/scan', publishers: ['/lidar'], subscribers: ['/guard'] },
    ]);
    expect(running.nodes.find(({ name }) => name === '/lidar').parameters.rate.value).toBe(2.5);
  });

  it('has its faults shown at its own lines', async () => {
    const { stdout, code } = await user(WORKSPACE).catalog('validate', ROBOT);
    expect(code).toBe(0);
    expect(stdout).toContain(`${ROBOT}:12:9  warning  unconnected-input  nothing here publishes /scna`);
    expect(stdout).toContain("12 |         Node(package='guard'");
  });

  it('is checked with the arguments given, down into what it includes', async () => {
    expect(places(await user(WORKSPACE).json('validate', ROBOT, 'topic:=scan', 'rate:=5'))).toEqual([
      'error parameter-value src/lidar/launch/lidar.launch.xml:3',
    ]);
  });

  it.each([
    ['unconnected-input A bag supplies it.', []],
    ['unconected-input A bag supplies it.', ['unconnected-input', 'unknown-rule']],
  ])('with the comment "ignore %s" gives %j', async (words, rules) => {
    const { json } = user({ ...WORKSPACE, [ROBOT]: robot(`# roscatalog: ignore ${words}`) });
    expect((await json('validate', ROBOT)).findings.map(({ rule }) => rule)).toEqual(rules);
  });

  it.each(['validate', 'inspect'])('that is malformed stops %s with its line', async (command) => {
    const file = 'src/guard/launch/broken.launch.xml';
    const { catalog } = user({ ...WORKSPACE, [file]: '<launch>\n  <node pkg="a" exec="b">\n</launch>\n' });
    const { code, all } = await catalog(command, file);
    expect([code, all]).toEqual([1, expect.stringMatching(/broken\.launch\.xml:\d+:\d+ +error +syntax/)]);
  });

  it('needs no package', async () => {
    const { catalog, json } = user({
      ...WORKSPACE,
      'loose/try.launch.yaml': 'launch:\n  - node: { pkg: lidar, exec: driver, namespace: front }\n',
      'loose/old.launch': '<launch><node pkg="a" type="b" name="c"/></launch>\n',
    });
    await catalog('add', 'src');
    expect((await json('inspect', 'loose/try.launch.yaml')).topics).toMatchObject([{ name: '/front/scan' }]);
    expect(await json('validate', 'loose/try.launch.yaml')).toEqual({ findings: [] });
    expect(await json('inspect', 'loose/old.launch')).toMatchObject({ ros: 1, nodes: [{ name: '/c' }] });
  });
});

it("add leaves a launch file's faults to validate, which points into the repository", async () => {
  const { catalog, json } = user(WORKSPACE);
  expect(await catalog('add', 'src')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('warning'),
  });
  expect(places(await json('validate'))).toEqual([
    'warning unconnected-input guard/launch/robot.launch.py:12',
  ]);
  expect((await json('inspect', 'guard/robot.launch.py')).nodes).toHaveLength(2);
});
