import { generate } from '@roscatalog/codegen';
import { extract } from '@roscatalog/extract';
import {
  Double,
  catalogOf,
  graphName,
  joinNames,
  literally,
  resolve,
  showValue,
  systemsOf,
  treeOf,
} from '@roscatalog/models';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { GRAMMARS, manifest } from '../libs/extract/src/nodes/idioms/sample.ts';

const PIECES = [
  ...`' " ''' """ \\ \\n $ ( ) $(var $(eval $(arg side) {} {0} %s # : - --> ]]> < & &amp; \` ; | ! ~ , [ ]`.split(
    ' ',
  ),
  ...['true', 'on', 'y', 'null', '007', '1e-3', '1.5', '0x1f', 'é', '日本', '😀', 'a', ' ', '\n', '\t'],
];
const hostile = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));

/** Valid in ROS, but keywords, booleans or names of its own to Python, YAML or the generated file. */
const word = fc.constantFrom(...'import class None on y null Node os launch context n1 a_b A'.split(' '));

const double = fc.oneof(
  fc.constantFrom(1, 1e-3, 1e21, -0.5),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const scalars = [
  hostile.map(literally),
  fc.boolean(),
  fc.integer(),
  double.map((value) => new Double(value)),
];
const value = fc.oneof(
  ...scalars,
  hostile.map(literally),
  fc.oneof(...scalars.map((item) => fc.array(item, { minLength: 1, maxLength: 3 }))),
  fc.constantFrom('$(var count)', '$(var flag)', '$(var side)_frame', '$(str $(var count))'),
);

const namespace = fc.oneof(
  word,
  word.map((name) => `/${name}/b`),
  fc.constantFrom('$(var side)', 'r/$(var side)'),
);
const condition = fc.constantFrom('$(var flag)', '$(not $(var flag))');
const optional = (required, rest) =>
  fc.record({ ...required, ...rest }, { requiredKeys: Object.keys(required) });

function systems(ros) {
  const parameterName =
    ros === 1
      ? word
      : fc.oneof(
          word,
          hostile.map((text) => literally(`p${text.replace(/[\s.]/g, '')}`)),
        );
  const node = optional(
    { from: fc.constantFrom('parts.relay', 'parts.a.b+c', 'absent.class') },
    {
      namespace,
      if: condition,
      remap: fc.dictionary(
        fc.constantFrom('in', 'out', ros === 1 ? '~state' : '~/state'),
        fc.oneof(word, namespace),
        { maxKeys: 2 },
      ),
      parameters: fc.dictionary(parameterName, value, { maxKeys: 4 }),
      args: fc.array(
        fc.oneof(
          hostile.filter((text) => !/\$\(|[\n\t]|^$/.test(text)),
          fc.constantFrom('-d', '$(var count)', '--side=$(var side) x'),
        ),
        { maxLength: 3 },
      ),
    },
  );
  const relay = optional({ from: fc.constant('parts.relay') }, { namespace });
  const declared = { side: { default: 'left' }, flag: { default: 'true' }, count: { default: '3' } };
  return fc
    .record({
      nodes: fc.dictionary(word, node, { maxKeys: 3 }),
      ends: fc.tuple(relay, relay),
      inner: fc.dictionary(
        word.map((name) => `${name}_inner`),
        node,
        { maxKeys: 2 },
      ),
      part: optional(
        { from: fc.constant('inner') },
        { namespace, if: condition, arguments: fc.constant({ side: 'far' }) },
      ),
      description: hostile,
      isConnected: fc.boolean(),
      isComposed: fc.boolean(),
    })
    .map(({ nodes, ends: [source, sink], inner, part, description, isConnected, isComposed }) => ({
      inner: { arguments: declared, nodes: inner },
      outer: {
        description,
        arguments: { ...declared, side: { default: 'left', description } },
        nodes: { ...nodes, source, sink },
        subSystems: { part },
        connections: isConnected ? [{ from: 'source/out', to: 'sink/in' }] : [],
        processes: isComposed && ros === 2 ? { box: { nodes: ['source', 'sink'] } } : {},
      },
    }));
}

function partsFor(ros) {
  const type = 'std_msgs/msg/String';
  const relay = { publishers: { out: { type }, '~/state': { type } }, subscribers: { in: { type } } };
  const artifacts = {
    relay: { ...relay, node: 'relay', plugin: 'parts::Relay' },
    'a.b+c': { ...relay, node: 'odd' },
  };
  return { format: 1, name: 'parts', version: '1.0.0', ros, artifacts };
}

/** What a running system would show. A process's container is the generator's own addition. */
function running(found, values, catalog) {
  return resolve(found, new Map(values), catalog)
    .nodes.filter((node) => node.package !== 'rclcpp_components')
    .map((node) => ({
      name: joinNames(node.namespace, node.name),
      from: `${node.package}.${node.found?.name ?? node.executable}`,
      args: node.args,
      ports: node.ports.map((port) => `${port.kind} ${graphName(port)}`).sort(),
      parameters: [...node.parameters].map(([name, each]) => `${name}=${showValue(each)}`).sort(),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

it.each([
  ['ROS 2 Python', 2, 'python'],
  ['ROS 2 XML', 2, 'xml'],
  ['ROS 1', 1, 'xml'],
])(
  'a generated launch file for %s imports as the graph that it was made from',
  async (_, ros, launchFormat) => {
    const parts = partsFor(ros);
    const roundTrip = async (written) => {
      const entry = { format: 1, name: 'robot', version: '1.0.0', ros, systems: written };
      const original = { kind: 'system', entry, name: 'outer', system: written.outer };
      const catalog = catalogOf([entry, parts]);
      const { files, findings } = generate('launch', original, catalog, new Map(), { launchFormat });
      expect(findings).toEqual([]);

      const tree = Object.fromEntries(files.map(({ path, content }) => [`launch/${path}`, content]));
      const read = await extract(treeOf({ 'package.xml': manifest('made', ros), ...tree }), {
        grammars: GRAMMARS,
      });
      expect(read.findings).toEqual([]);
      const [imported] = systemsOf(read.drafts[0].model);
      for (const values of [[], Object.entries({ side: 'right', flag: 'false', count: '2.5' })])
        expect(
          running(imported, values, catalogOf([imported.entry, parts])),
          Object.values(tree).join('\n'),
        ).toEqual(running(original, values, catalog));
    };
    await fc.assert(fc.asyncProperty(systems(ros), roundTrip), {
      seed: 4,
      numRuns: 150,
      includeErrorInReport: true,
    });
  },
);
