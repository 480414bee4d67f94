import { Double, type Entry } from '@roscatalog/models';

// Invented packages for the site's tests.

export function entryOf(name: string, version: string, rest: Partial<Entry> = {}): Entry {
  return { format: 1, name, version, ros: 2, buildType: 'ament_cmake', ...rest };
}

const stamp = { message: { fields: [{ name: 'ticks', type: 'uint64' }] } };

export const EXTENDED: Entry[] = [
  entryOf('clock_msgs', '1.0.0', { msgs: { Stamp: stamp } }),
  entryOf('unrelated_msgs', '1.0.0', { msgs: { Stamp: stamp } }),
  entryOf('sonar_msgs', '2.1.0', {
    msgs: {
      Echo: {
        message: {
          description: 'One ping.',
          fields: [
            { name: 'stamps', type: 'clock_msgs/msg/Stamp[<=4]' },
            {
              name: 'range',
              type: 'float32',
              default: new Double(3),
              unit: 'm',
              description: 'To the wall.',
            },
          ],
          constants: [{ name: 'NEVER', type: 'uint64', value: 2n ** 64n - 1n }],
        },
      },
    },
    srvs: { Mute: { request: { fields: [{ name: 'muted', type: 'bool', default: false }] }, response: {} } },
    actions: {
      Sweep: { goal: {}, result: {}, feedback: { fields: [{ name: 'echo', type: 'sonar_msgs/msg/Echo' }] } },
    },
  }),
];

export const OLD_DOCK = entryOf('dock', '1.3.0', { artifacts: { finder: {}, retired: {} } });

export const DOCK = entryOf('dock', '1.4.0+2', {
  fromGitRepo: 'https://gitlab.example.org/acme/docking.git:main',
  commit: 'ab'.repeat(20),
  path: 'src/dock',
  license: 'Apache-2.0',
  description: 'Finds the dock.',
  dependencies: { sonar_msgs: '*', absent: '*' },
  artifacts: {
    finder: {
      node: 'dock_finder',
      subscribers: { echo: { type: 'sonar_msgs/msg/Echo', qos: { profile: 'sensor_qos', depth: 0 } } },
      publishers: { 'camera/*/image': { type: '*' }, pose: { type: 'absent/msg/Pose' } },
      serviceclients: { mute: { type: 'sonar_msgs/srv/Mute' } },
      parameters: { max_range: { type: 'Double', default: new Double(3) } },
    },
    files: {
      publishers: { echo: { type: 'sonar_msgs/msg/Echo' } },
      actionservers: { sweep: { type: 'sonar_msgs/action/Sweep' } },
      lifecycle: true,
      serviceclients: {
        '* (2)': {
          type: 'absent/srv/Ask',
          otherTypes: ['absent/srv/Tell'],
          nameFrom: '$(param side)',
          conditional: true,
          at: '../base/client.hpp:7',
        },
      },
      parameters: {
        gain: { type: 'Integer', range: { min: 1, max: 9, step: 2 }, readOnly: true },
        side: { type: 'String', choices: ['left', 'right'] },
      },
    },
  },
  systems: {
    docking: {
      arguments: { side: { default: 'left' } },
      nodes: {
        finder: { from: 'dock.finder', namespace: '$(var side)', parameters: { max_range: new Double(5) } },
        sonar: { from: 'dock.files' },
        ghost: { from: 'dock.fnder' },
      },
      processes: { both: { nodes: ['finder', 'sonar'], threads: 2 } },
      connections: [{ from: 'sonar/echo', to: 'finder/echo' }],
    },
    robot: { subSystems: { base: { from: 'dock.docking' } } },
  },
});

export const ATTACK = `"'></title></pre><script id=attack>alert(1)</script><img id=attack src=//example.org/x>`;
const described = { description: ATTACK };

export const HOSTILE = entryOf('hostile', '0.1.0', {
  ...described,
  ros: 1,
  fromGitRepo: 'javascript:alert(1)',
  license: ATTACK,
  buildType: ATTACK,
  dependencies: { [ATTACK]: ATTACK },
  msgs: {
    Note: {
      message: {
        ...described,
        fields: [{ name: 'text', type: ATTACK, unit: ATTACK, default: ATTACK, ...described }],
      },
    },
  },
  artifacts: {
    'index.html': {
      ...described,
      node: ATTACK,
      plugin: ATTACK,
      at: ATTACK,
      publishers: { [ATTACK]: { type: ATTACK, otherTypes: [ATTACK], at: ATTACK, ...described } },
      parameters: { [ATTACK]: { type: ATTACK, default: ATTACK, choices: [ATTACK], ...described } },
      when: [{ condition: ATTACK, do: ATTACK }],
      machines: {
        mode: {
          ...described,
          initial: 'off',
          states: { on: { entry: ATTACK } },
          transitions: [{ from: 'off', event: ATTACK, if: 'ready', to: 'on' }],
        },
      },
    },
  },
  systems: {
    constructor: {
      ...described,
      fromFile: ATTACK,
      arguments: { [ATTACK]: { default: ATTACK, ...described } },
      nodes: { [ATTACK]: { from: 'hostile.index.html', namespace: ATTACK, remap: { [ATTACK]: ATTACK } } },
      subSystems: { [ATTACK]: { from: 'hostile.constructor' } },
      processes: { [ATTACK]: { nodes: [ATTACK] } },
      connections: [{ from: ATTACK, to: ATTACK }],
    },
  },
});
