import { describe, expect, it } from 'vitest';
import { catalogOf } from '../catalog.ts';
import { fullNameOf } from '../names.ts';
import { applyOverlay } from '../overlay/apply-overlay.ts';
import { Places } from '../places.ts';
import { Double } from '../value.ts';
import { gapsOf } from './gaps.ts';
import { graphName } from './remapping.ts';
import { launchedNodes, resolve } from './resolve.ts';

const [scan, twist, stamped] = ['p/msg/Scan', 'p/msg/Twist', 'p/msg/Stamped'].map((type) => ({ type }));
const text = (value) => ({ type: 'String', default: value });
const section = (parameters) => ({ ros__parameters: parameters });
const packageOf = (name, parts) => ({ format: 2, name, version: '1.0.0', ros: 2, ...parts });

const layers = {
  base: 'nav::Layer',
  each: ['$(param plugins)'],
  instance: '$(item)',
  class: '$(param $(item).plugin)',
};
const nav = packageOf('nav', {
  artifacts: {
    planner: {
      node: 'planner',
      plugin: 'nav::Planner',
      subscribers: { '/tf': { ...scan, onHelper: true } },
      actionservers: { plan: { type: 'p/action/Plan' } },
    },
    costmap: {
      node: 'costmap',
      executable: 'planner',
      owner: 'planner',
      namespace: '$(namespace)/costmap',
      keepsName: true,
      partial: true,
      loads: [layers],
      parameters: {
        plugins: { type: 'Array[String]', default: ['walls'] },
        'walls.plugin': { ...text('nav::Walls'), if: '$(contains $(param plugins) walls)' },
        '*.plugin': { type: 'String', required: true, each: layers.each, nameFrom: '$(item).plugin' },
      },
    },
    mux: {
      node: 'mux',
      publishers: {
        out: { ...twist, otherTypes: [stamped.type], cases: [{ if: '$(param stamped)', ...stamped }] },
        debug: { ...twist, conditional: true, if: '$(param debug)' },
      },
      subscribers: { '*': { ...twist, each: ['$(keys topics)'], nameFrom: '$(param topics.$(item).topic)' } },
      parameters: {
        stamped: { type: 'Boolean', default: false },
        debug: { type: 'Boolean', default: false },
      },
    },
    container: { node: 'container' },
  },
  plugins: {
    'nav::Walls': { class: 'nav::Walls', base: 'nav::Layer', subscribers: { '/map': scan } },
    'nav::Obstacles': {
      class: 'nav::Obstacles',
      base: 'nav::Layer',
      subscribers: {
        '*': {
          ...scan,
          each: ['$(words $(param $(instance).sources))'],
          nameFrom: '$(param $(instance).$(item).topic)',
        },
      },
      parameters: { sources: text(''), range: { type: 'Integer', default: 3 } },
    },
  },
});
const others = [
  nav,
  packageOf('extras', {
    plugins: { Dust: { class: 'extras::Dust', base: 'nav::Layer', extends: 'nav::Obstacles' } },
  }),
  packageOf('controller_manager', {
    artifacts: {
      ros2_control_node: { node: 'controller_manager' },
      spawner: { serviceclients: { '*/*': scan } },
    },
  }),
  packageOf('drive', {
    plugins: {
      'drive/Drive': {
        class: 'drive::Drive',
        base: 'controller_interface::ControllerInterface',
        prefix: '',
        publishers: { '~/odom': scan },
        parameters: { radius: { type: 'Integer', default: 0 } },
      },
    },
  }),
  packageOf('nav2_bt_navigator', {
    artifacts: {
      bt_navigator: {
        node: 'bt',
        parameters: { default_bt_xml_filename: text('$(find-pkg-share bot)/a.xml') },
      },
    },
    treeNodes: {
      Fill: { actionclients: { fill: { type: 'p/action/Fill', nameFrom: '$(param server_name fill)' } } },
    },
  }),
  packageOf('ros_gz_bridge', { artifacts: { parameter_bridge: { node: 'bridge' } } }),
  packageOf('tf2_ros', { artifacts: { static_transform_publisher: {} } }),
];

const FILE = '$(find-pkg-share bot)/a.yaml';
const withFile = { parameterSources: [{ path: FILE }] };

function graphOf(nodes, { file = {}, distro, entry: parts, ...rest } = {}) {
  const unnamed = Object.entries(nodes).map(([key, node]) => [key, { name: null, ...node }]);
  const system = { launchFile: true, nodes: Object.fromEntries(unnamed), ...rest };
  const entry = packageOf('bot', { parameterFiles: { 'a.yaml': file }, ...parts });
  return resolve({ entry, name: 's', system }, new Map(), { ...catalogOf([entry, ...others]), distro });
}
const namesIn = ({ nodes }) => nodes.map(fullNameOf);
const nodeIn = ({ nodes }, name) => nodes.find((node) => fullNameOf(node) === name);
const portsOf = (graph, name) =>
  nodeIn(graph, name).ports.map(
    (port) => `${graphName(port)} ${port.type.split('/')[2]}${port.conditional ? ' ?' : ''}`,
  );

describe('a further node of a process', () => {
  const planner = { from: 'nav.planner', ...withFile };

  it('runs where its code puts it, with its own section and the remappings of the process', () => {
    const file = { east: { planner: section({ rate: 1 }), costmap: { costmap: section({ width: 2 }) } } };
    const graph = graphOf(
      { p: { ...planner, name: 'planner', namespace: 'east', remap: { '/map': 'map' } } },
      { file },
    );
    expect(namesIn(graph)).toEqual(['/east/planner', '/east/costmap/costmap']);
    expect(launchedNodes(graph)).toHaveLength(1);
    expect([...graph.nodes[1].parameters]).toEqual([['width', 2]]);
    expect(portsOf(graph, '/east/costmap/costmap')).toEqual(['/east/costmap/map Scan']);
  });

  it("gets its container's arguments where its owner is a component, as a hidden helper does", () => {
    const file = { costmap: { costmap: section({ plugins: [] }) } };
    const component = {
      from: 'nav.planner',
      plugin: 'nav::Planner',
      container: 'container',
      remap: { '/tf': '/own' },
    };
    const ofComponent = graphOf({ c: { from: 'nav.container' }, p: { ...component, ...withFile } }, { file });
    const ofContainer = graphOf(
      { c: { from: 'nav.container', ...withFile, remap: { '/tf': '/all' } }, p: component },
      { file },
    );
    expect(
      [ofComponent, ofContainer].map((graph) => nodeIn(graph, '/costmap/costmap').plugins.length),
    ).toEqual([1, 0]);
    expect([ofComponent, ofContainer].map((graph) => portsOf(graph, '/planner')[0])).toEqual([
      '/tf Scan',
      '/all Scan',
    ]);
  });

  it('takes the name that launch gives the process, unless it keeps its own', () => {
    const artifacts = { pair: { node: 'a' }, b: { node: 'b', executable: 'pair', namespace: '/' } };
    expect(namesIn(graphOf({ x: { from: 'bot.pair', name: 'x' } }, { entry: { artifacts } }))).toEqual([
      '/x',
      '/x',
    ]);
  });

  it('that main makes does not come with a component of that executable', () => {
    const artifacts = {
      pair: { node: 'a', plugin: 'bot::A' },
      b: { node: 'b', executable: 'pair', namespace: '/' },
    };
    expect(namesIn(graphOf({ x: { from: 'bot.pair', plugin: 'bot::A' } }, { entry: { artifacts } }))).toEqual(
      ['/a'],
    );
  });

  it('has an unknown namespace in an entry of format 1, which does not say', () => {
    const artifacts = {
      pair: { node: 'a', at: 'a.cpp:1' },
      b: { node: 'b', executable: 'pair', at: 'a.cpp:2' },
    };
    expect(namesIn(graphOf({ x: { from: 'bot.pair' } }, { entry: { format: 1, artifacts } }))).toEqual([
      '/a',
      '/*/b',
    ]);
  });

  it('is connected by a rule for it alone', () => {
    const artifacts = { server: { publishers: { floor: scan } } };
    const graph = graphOf(
      { planner: { from: 'nav.planner' }, server: { from: 'bot.server' } },
      { launchFile: false, entry: { artifacts }, connections: [{ from: 'server/floor', to: 'costmap/map' }] },
    );
    expect([...graph.nodes[0].remap]).toEqual([['costmap:/map', '/floor']]);
    expect(portsOf(graph, '/costmap/costmap')).toEqual(['/floor Scan']);
  });
});

describe('plugins', () => {
  const costmapWith = (parameters, planner = withFile) => {
    const file = { costmap: { costmap: section(parameters) } };
    const graph = graphOf({ p: { from: 'nav.planner', ...planner } }, { file });
    return { graph, node: graph.nodes[1], ports: portsOf(graph, '/costmap/costmap') };
  };

  it("are the host's defaults where the system names none, and the node is then not partial", () => {
    const { node, graph } = costmapWith({});
    expect(node.plugins).toMatchObject([{ instance: 'walls', name: 'nav::Walls' }]);
    expect(gapsOf(graph)).toEqual([]);
  });

  it.each(['nav::Obstacles', 'Dust'])(
    'such as %s have their ports and parameters under the name of the instance',
    (plugin) => {
      const near = { plugin, sources: 'front rear', front: { topic: '/a' }, rear: { topic: 'b' } };
      const { node, ports } = costmapWith({ plugins: ['near'], near });
      expect(ports).toEqual(['/a Scan', '/costmap/b Scan']);
      expect(Object.keys(node.model.parameters)).toEqual([
        'plugins',
        'near.plugin',
        'near.sources',
        'near.range',
      ]);
    },
  );

  it.each([
    [
      { plugins: ['a'], a: { plugin: 'far::Layer' } },
      withFile,
      'its plugin far::Layer is not in the catalog',
    ],
    [{ plugins: ['a'] }, withFile, 'the class of its plugin a is not known'],
    [{}, { parameterSources: [{ path: '/etc/a.yaml' }] }, 'the class of its nav::Layer is not known'],
  ])('that are not known leave the node partial, with the reason %#', (parameters, planner, reason) => {
    const { graph, ports } = costmapWith(parameters, planner);
    expect(gapsOf(graph)).toContainEqual({
      kind: 'partial node',
      name: '/costmap/costmap',
      reasons: [reason],
    });
    expect(ports).toEqual([]);
  });

  it('that make a node for themselves bring that node, with its ports', () => {
    const entry = {
      artifacts: {
        host: { node: 'host', subscribers: { '/tf': scan }, loads: [{ base: 'B', class: 'Box' }] },
      },
      plugins: {
        Box: {
          class: 'Box',
          base: 'B',
          node: 'box',
          subscribers: { '/tf': { ...scan, onHelper: true }, '~/size': { ...scan, onHelper: true } },
        },
      },
    };
    const graph = graphOf({ h: { from: 'bot.host', namespace: 'east' } }, { entry });
    expect([portsOf(graph, '/east/host'), portsOf(graph, '/east/box')]).toEqual([
      ['/tf Scan'],
      ['/tf Scan', '/east/box/size Scan'],
    ]);
  });

  it('that load themselves come to an end', () => {
    const load = { base: 'B', class: 'Loop', instance: '$(instance)x' };
    const entry = {
      artifacts: { host: { loads: [load] } },
      plugins: { Loop: { class: 'Loop', base: 'B', loads: [load, load] } },
    };
    expect(graphOf({ h: { from: 'bot.host' } }, { entry }).nodes[0].unread).toContain(
      'it loads more plugins than can be listed',
    );
  });
});

describe('parameters decide', () => {
  const mux = (node) => portsOf(graphOf({ m: { from: 'nav.mux', ...node } }), '/mux');

  it('which ports there are, and their types', () => {
    expect(mux({})).toEqual(['/out Twist']);
    const parameters = {
      stamped: true,
      debug: true,
      topics: { joy: { topic: 'joy_vel' }, nav: { topic: '/nav' } },
    };
    expect(mux({ parameters })).toEqual(['/out Stamped', '/debug Twist', '/joy_vel Twist', '/nav Twist']);
  });

  it('nothing where a file of them was not read', () => {
    expect(mux({ parameterSources: [{ path: '/etc/a.yaml' }] })).toEqual([
      '/out Twist',
      '/debug Twist ?',
      '/* Twist ?',
    ]);
  });
});

describe('a controller', () => {
  const manager = { from: 'controller_manager.ros2_control_node', ...withFile };
  const spawner = (...args) => ({ from: 'controller_manager.spawner', args });
  const file = {
    '/**': { controller_manager: section({ base: { type: 'drive/Drive' } }), base: section({ radius: 2 }) },
  };

  it("is a node in its manager's namespace, and its spawner has no ports", () => {
    const graph = graphOf(
      {
        m: { ...manager, namespace: 'east', remap: { 'base/odom': 'odom' } },
        s: spawner('-c', '/east/controller_manager', 'base'),
      },
      { file },
    );
    expect(graph.nodes[1]).toMatchObject({ exits: true, ports: [] });
    expect(portsOf(graph, '/east/base')).toEqual(['/east/odom Scan']);
    expect([...nodeIn(graph, '/east/base').parameters]).toEqual([['radius', 2]]);
  });

  it("takes its type and values from its spawner's file, and its remappings from the spawner's words", () => {
    const words = ['--controller', 'arm', '-p', FILE, '--controller-ros-args', '-r ~/odom:=/pose'];
    const graph = graphOf(
      { m: { from: manager.from }, s: spawner(...words) },
      { file: { arm: section({ type: 'drive/Drive', radius: 3 }) } },
    );
    expect(portsOf(graph, '/arm')).toEqual(['/pose Scan']);
    expect(nodeIn(graph, '/arm').parameters.get('radius')).toBe(3);
  });

  it.each([
    [['--set-state', 'active', 'base'], '/base/odom Scan'],
    [['base'], '/base/odom Scan ?'],
  ])('is loaded by ros2 control load_controller %s', (words, port) => {
    const programs = { load: { command: ['ros2', 'control', 'load_controller', ...words] } };
    const graph = graphOf({ m: manager }, { file, programs });
    expect([portsOf(graph, '/base'), gapsOf(graph)]).toEqual([[port], []]);
  });

  it.each([
    ['humble', '/controller_manager'],
    ['jazzy', '/base'],
  ])('of a manager that launch names is, on %s, %s', (distro, name) => {
    const graph = graphOf(
      { m: { ...manager, name: 'controller_manager' }, s: spawner('base') },
      { file, distro },
    );
    expect(namesIn(graph).at(-1)).toBe(name);
  });

  it('does not run without a type, and may run where its manager is started elsewhere', () => {
    expect(graphOf({ m: manager, s: spawner('bsae') }, { file }).controllers).toMatchObject([
      { node: undefined },
    ]);
    expect(nodeIn(graphOf({ m: manager, s: spawner('bsae') }, { file }), '/base').isUncertain).toBe(true);
    const alone = graphOf({ s: spawner('base') });
    expect(nodeIn(alone, '/base').isUncertain).toBe(true);
    expect(gapsOf(alone)).toEqual([{ kind: 'controller manager', name: '/controller_manager' }]);
  });
});

describe('a command', () => {
  it('is a node if it is ros2 run, outside the namespaces of launch', () => {
    const command = 'ros2 run nav mux --ros-args -r __ns:=/east -r out:=in -p debug:=true'.split(' ');
    const graph = graphOf({}, { programs: { run: { command } } });
    expect(portsOf(graph, '/east/mux')).toEqual(['/east/in Twist', '/east/debug Twist']);
    expect([launchedNodes(graph), gapsOf(graph)]).toEqual([[], []]);
  });

  it('is a gap if it may start nodes', () => {
    const programs = { a: { command: ['gzserver', 'a.world'] }, b: { command: ['sleep', '1'] } };
    expect(gapsOf(graphOf({}, { programs }))).toEqual([{ kind: 'program', name: 'gzserver a.world' }]);
  });
});

describe("a program's words and files", () => {
  it.each([
    ['--x 1 --z -2 --yaw 3.141592653589793 --frame-id a --child-frame-id b'],
    ['1 0 -2 3.141592653589793 0 0 a b'],
    ['1 0 -2 0 0 1 0 a b'],
  ])('place a static transform: %s', (words) => {
    const { parameters } = graphOf({
      t: { from: 'tf2_ros.static_transform_publisher', args: words.split(' ') },
    }).nodes[0];
    expect(Object.fromEntries(parameters)).toMatchObject({
      'translation.x': new Double(1),
      'translation.z': new Double(-2),
      'rotation.z': new Double(1),
      frame_id: 'a',
      child_frame_id: 'b',
    });
    expect(parameters.get('rotation.w').value).toBeCloseTo(0);
  });

  it('give a bridge its ports', () => {
    const args = ['/a@p/msg/Scan[gz.msgs.A', 'b@p/msg/Scan@gz.msgs.A', '/c@p/srv/Reset'];
    const file = [
      { ros_topic_name: 'd', gz_topic_name: 'x', ros_type_name: 'p/msg/Twist', direction: 'ROS_TO_GZ' },
    ];
    const graph = graphOf(
      { b: { from: 'ros_gz_bridge.parameter_bridge', args, parameters: { config_file: FILE } } },
      { file },
    );
    expect(graph.nodes[0].ports.map((port) => `${port.kind} ${graphName(port)}`)).toEqual([
      'publishers /a',
      'publishers /b',
      'subscribers /b',
      'serviceservers /c',
      'subscribers /d',
    ]);
  });

  it('give bt_navigator the clients of its tree', () => {
    const steps = [
      { tag: 'Sequence' },
      { tag: 'Fill' },
      { tag: 'Fill', attributes: { server_name: 'top_up' } },
      { tag: 'Far' },
    ];
    const graph = graphOf(
      { bt: { from: 'nav2_bt_navigator.bt_navigator' } },
      { entry: { behaviourTrees: { 'a.xml': steps } } },
    );
    expect(portsOf(graph, '/bt')).toEqual(['/fill Fill', '/top_up Fill']);
    expect(graph.nodes[0].unread).toEqual(['the node Far of its behaviour tree is not in the catalog']);
  });
});

describe('a remapping', () => {
  const remapped = (from, remap, distro) =>
    graphOf({ n: { from, remap } }, { distro }).nodes[0].ports.map(graphName).at(-1);

  it.each([
    [{ 'mux:out': 'a' }, '/a'],
    [{ 'other:out': 'a' }, '/out'],
    [{ 'rostopic://out': 'a' }, '/a'],
    [{ 'mux:rosservice://out': 'a' }, '/out'],
  ])('%j gives %s', (remap, name) => {
    expect(remapped('nav.mux', remap)).toBe(name);
  });

  it.each([
    [{ plan: 'a' }, 'humble', '/plan'],
    [{ plan: 'a' }, 'jazzy', '/a'],
    [{ 'plan/_action/send_goal': 'a/_action/send_goal' }, 'humble', '/a'],
  ])('%j of an action on %s gives %s', (remap, distro, name) => {
    expect(remapped('nav.planner', remap, distro)).toBe(name);
  });
});

describe('a node that is resolved again', () => {
  const mux = (parameters, entry) =>
    portsOf(graphOf({ n: { from: 'bot.mux', parameters } }, { entry }), '/mux');
  const original = packageOf('bot', { artifacts: { mux: nav.artifacts.mux } });

  it('follows an edit of a parameter', () => {
    expect([{}, { stamped: true }, {}].map((given) => mux(given, original))).toEqual([
      ['/out Twist'],
      ['/out Stamped'],
      ['/out Twist'],
    ]);
  });

  it('follows an overlay', () => {
    expect(mux({}, original)).toEqual(['/out Twist']);
    const model = { artifacts: { mux: { parameters: { stamped: { default: true } } } } };
    expect(mux({}, applyOverlay(original, { model, places: new Places() }).model)).toEqual(['/out Stamped']);
  });

  it.each([
    ['$(node)/a', { name: 'left' }, { name: 'right' }],
    ['$(namespace)/a', { namespace: 'left' }, { namespace: 'right' }],
    ['$(sibling image info)', { remap: { image: 'left/image' } }, { remap: { image: 'right/image' } }],
    ['a$(param id)', { parameters: { id: 1 } }, { parameters: { id: new Double(1) } }],
  ])('follows what %s reads', (nameFrom, ...edits) => {
    const entry = { artifacts: { n: { node: 'n', publishers: { a: { ...scan, nameFrom } } } } };
    const [first, second, again] = [...edits, edits[0]].map(
      (edit) => graphOf({ n: { from: 'bot.n', ...edit } }, { entry }).nodes[0].ports[0].name,
    );
    expect(second).not.toBe(first);
    expect(again).toBe(first);
  });

  it('shares no port with the earlier graph', () => {
    const nodeWith = (more) => graphOf({ n: { from: 'nav.mux', ...more } }).nodes[0];
    expect(nodeWith({ interfaces: { publishers: { speed: 'out' } } }).ports[0].interfaces).toEqual(['speed']);
    const node = nodeWith({});
    expect(node.ports[0].interfaces).toEqual([]);
    expect(node.ports[0].node).toBe(node);
  });

  it('follows a plugin that comes into the catalog, changes and goes', () => {
    const host = packageOf('host', {
      artifacts: { n: { node: 'n', loads: [{ base: 'B', class: 'extra::Eye' }] } },
    });
    const system = { nodes: { n: { from: 'host.n' } } };
    const entry = packageOf('bot', { systems: { main: system } });
    const extra = (port) =>
      packageOf('extra', {
        plugins: { 'extra::Eye': { class: 'extra::Eye', base: 'B', subscribers: { [port]: scan } } },
      });
    const left = extra('left');
    const portsWith = (entries) =>
      portsOf(resolve({ entry, name: 'main', system }, new Map(), catalogOf([host, ...entries])), '/n');
    expect([[], [left], [left], [extra('right')], []].map(portsWith)).toEqual([
      [],
      ['/left Scan'],
      ['/left Scan'],
      ['/right Scan'],
      [],
    ]);
  });

  it('follows an edit of its entry', () => {
    expect(mux({}, original)).toEqual(['/out Twist']);
    const edited = structuredClone(original);
    edited.artifacts.mux.parameters.debug.default = true;
    expect(mux({}, edited)).toEqual(['/out Twist', '/debug Twist']);
  });
});
