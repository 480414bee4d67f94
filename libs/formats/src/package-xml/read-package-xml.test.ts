import { expect, it } from 'vitest';
import { evaluateCondition } from './evaluate-condition.ts';
import { readPackageXml } from './read-package-xml.ts';

const read = (body, version = '1.2.3') =>
  readPackageXml(
    `<package>\n<name>dock</name><version>${version}</version>\n${body}</package>`,
    'package.xml',
  );
const buildType = (type, condition = '') =>
  `<export><build_type condition="${condition}">${type}</build_type></export>`;

it('reads the facts, and the dependencies that users of the package need', () => {
  const { manifest } =
    read(`<description>Finds <b>the</b>\n dock &amp; more.</description><license>MIT</license><license>BSD</license>
    <buildtool_depend>catkin</buildtool_depend><build_depend>a</build_depend><run_depend version_gte="1.1" version_lt="2">a</run_depend>
    <exec_depend>b</exec_depend><test_depend>c</test_depend><!-- <depend>d</depend> -->`);
  expect(manifest.entryFor(1).model).toEqual({
    format: 1,
    name: 'dock',
    version: '1.2.3',
    ros: 1,
    license: 'MIT, BSD',
    buildType: 'catkin',
    description: 'Finds the dock & more.',
    dependencies: { a: '>=1.1 <2', b: '*' },
  });
});

it.each([
  ['<buildtool_depend>catkin</buildtool_depend>', [1]],
  [buildType('ament_python'), [2]],
  [`<buildtool_depend>catkin</buildtool_depend>${buildType('ament_cmake')}`, [2]],
  [`<depend>rclcpp</depend>${buildType('cmake')}`, [2]],
  [buildType('cmake'), []],
  [buildType('catkin', '$ROS_VERSION == 1') + buildType('ament_cmake', '$ROS_VERSION == 2'), [1, 2]],
  [
    `<buildtool_depend condition="$ROS_VERSION == 1">catkin</buildtool_depend>${buildType('ament_cmake', '$ROS_VERSION == 2')}`,
    [1, 2],
  ],
])('%s is for ROS %j', (body, ros) => {
  expect(read(body).manifest.ros).toEqual(ros);
});

it('applies conditions for each version of ROS', () => {
  const { manifest } = read(
    '<depend condition="$ROS_VERSION == 1">roscpp</depend><depend condition="$ROS_VERSION != 1">rclcpp</depend>',
  );
  expect([1, 2].map((ros) => Object.keys(manifest.entryFor(ros).model.dependencies))).toEqual([
    ['roscpp'],
    ['rclcpp'],
  ]);
});

it.each([
  ['$V == 1 or $V == 2 and $V == 3', true],
  ['($V == 1 or $V == 2) and $V == 3', false],
  ["$UNSET == '' and $V<2", true],
  ['$V = 1', undefined],
  ['($V == 1', undefined],
  ['('.repeat(99_999), undefined],
])('condition %#', (condition, result) => {
  expect(evaluateCondition(condition, new Map([['V', '1']]))).toBe(result);
});

it('makes the best of an odd version, and says so', () => {
  const { manifest, findings } = read('', '1.2-dev');
  expect([manifest.entryFor(2).model.version, findings]).toMatchObject([
    '1.2.0',
    [{ severity: 'warning', at: { line: 2 } }],
  ]);
});

it.each([
  ['<package>\n<name>a</nme>\n</package>', 2, 'not valid XML'],
  ['<package>\n<name>../up</name></package>', 2, 'cannot name a package'],
  ['<project/>', 1, 'expected a <package>'],
  [
    '<!DOCTYPE p [<!ENTITY x SYSTEM "file:///etc/hostname">]>\n<package><name>&x;</name></package>',
    2,
    'undefined entity',
  ],
  ['<a>'.repeat(99_999), 1, 'levels deep'],
])('fault %# is reported at its line', (text, line, message) => {
  expect(readPackageXml(text, 'package.xml')).toMatchObject({
    manifest: undefined,
    findings: [{ message: expect.stringContaining(message), at: { line } }],
  });
});

it.each([
  ['humble', ['a']],
  ['foxy', ['c', 'd']],
  ['jazzy', ['b', 'd']],
  [undefined, ['b', 'd']],
])('takes $ROS_DISTRO for %s, or else for the newest', (distro, names) => {
  const text = `<package><name>dock</name><version>1.0.0</version>
    <depend condition="$ROS_DISTRO == humble">a</depend><depend condition="$ROS_DISTRO >= iron">b</depend>
    <depend condition="$ROS_DISTRO &lt; humble">c</depend><depend condition="$ROS_DISTRO != humble">d</depend></package>`;
  const { manifest } = readPackageXml(text, 'package.xml', distro);
  expect(Object.keys(manifest.entryFor(2).model.dependencies)).toEqual(names);
});

it('keeps the bounds of every tag that names a dependency', () => {
  const { manifest } = read(
    '<build_depend version_gte="1.0.0">a</build_depend><exec_depend version_lt="9.0.0">a</exec_depend>',
  );
  expect(manifest.entryFor(2).model.dependencies).toEqual({ a: '>=1.0.0 <9.0.0' });
});
