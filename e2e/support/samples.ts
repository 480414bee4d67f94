export function packageXml(
  name: string,
  version = '1.4.0',
  buildTool = 'ament_cmake',
  depends: string[] = [],
) {
  return `<?xml version="1.0"?>
<package format="3">
  <name>${name}</name>
  <version>${version}</version>
  <description>Finds the charging dock.</description>
  <license>Apache-2.0</license>
  <buildtool_depend>${buildTool}</buildtool_depend>
${depends.map((dependency) => `  <depend>${dependency}</depend>\n`).join('')}</package>
`;
}

export const FINDER_ROS2 = `dock_finder:
  artifacts:
    finder:
      node: dock_finder
      subscribers:
        scan:
          type: "sensor_msgs/msg/LaserScan"
          qos:
            profile: sensor_qos
      publishers:
        dock:
          type: "dock_msgs/msg/Dock"
      parameters:
        max_range:
          type: Double
          default: 3.0
`;

/** A repository with a message package, and a package whose node has a model. */
export const DOCKING = {
  'dock_msgs/package.xml': packageXml('dock_msgs', '1.4.0', 'ament_cmake', ['std_msgs']),
  'dock_msgs/msg/Dock.msg':
    '# Where a dock is.\n\nuint8 CHARGING=1\nstd_msgs/Header header\nfloat32 range  # [m]\n',
  'dock_finder/package.xml': packageXml('dock_finder', '1.4.0', 'ament_cmake', ['dock_msgs', 'sensor_msgs']),
  'dock_finder/model/finder.ros2': FINDER_ROS2,
};

/** Strings that some reader of YAML, Python, XML or PlantUML would take for something else. */
export const AWKWARD_STRINGS = [
  ...[
    'y',
    'n',
    'on',
    'true',
    'null',
    '~',
    '',
    '008',
    '1e-3',
    '1.5',
    '0x1F',
    'nan',
    '-inf',
    ' 1',
    '1_000',
    '12:30',
    '[1]',
    '{a: b}',
  ],
  ...[
    ' padded ',
    'a: b # c',
    "it's",
    '"quoted"',
    'back\\slash\\n',
    'two\nlines',
    'tab\there',
    'größe 日本 🤖',
    '*alias',
    '!tag',
    '%date()',
  ],
  ...[
    '$(eval 1+1)',
    '$HOME',
    "'); import os #",
    '</launch>&amp;',
    '<b>bold</b>',
    '--><!--',
    '**bold** __under__ //it//',
    '[[http://example.org]]',
    'deg(90)',
  ],
];
