import { Double } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { Company } from '../company.ts';
import { readPapyrus } from './read-papyrus.ts';
import { PATHS, SAMPLES } from './testing/samples.ts';

/** Reads one sample among all of them, each with a text replaced. */
function read(which: keyof typeof PATHS, from: string | RegExp = '', to = '', home?: string) {
  const texts = Object.entries(SAMPLES).map(([path, text]) => ({
    file: path,
    path,
    text: text.replace(from, to),
    packageName: () => home,
  }));
  const company = new Company(texts);
  const { models, findings } = readPapyrus(company.named(PATHS[which]).text, PATHS[which], company);
  return { ...models[0], findings };
}

describe('a sound model', () => {
  it('gives types with units, enumerations and bounds', () => {
    const { model, findings, places } = read('types');
    const bed = {
      description: 'One bed & its soil.',
      fields: [
        { name: 'place', type: 'geometry_msgs/msg/Point' },
        { name: 'water', type: 'float64', unit: 'l' },
        { name: 'depths', type: 'float32[<=4]', unit: 'm' },
        { name: 'soil', type: 'int32', default: 7 },
      ],
      constants: [
        { name: 'FIRST', type: 'int64', value: 0 },
        { name: 'DRY', type: 'int32', value: 0 },
        { name: 'VERY_WET', type: 'int32', value: 7 },
      ],
    };
    const [none, beds] = [{ fields: [] }, { fields: [{ name: 'beds', type: 'greenhouse/msg/Bed[]' }] }];
    expect(findings).toEqual([]);
    expect(model).toEqual({
      name: 'greenhouse',
      ros: 2,
      msgs: { Bed: { message: bed } },
      srvs: { Survey: { request: none, response: beds } },
      actions: { Flood: { goal: bed, result: beds, feedback: none } },
    });
    expect(places.find(['msgs', 'Bed', 'message', 'fields', 1]).text).toContain('name="water"');
  });

  it('puts each pattern on its side', () => {
    const type = 'greenhouse/msg/Bed';
    expect(read('probe').model.artifacts.Probe).toEqual({
      node: 'Probe',
      publishers: {
        bed: { type, pattern: 'push' },
        drought: { type, pattern: 'event' },
        ask_water: { type, pattern: 'send' },
      },
      serviceservers: { survey: { type: 'greenhouse/srv/Survey', pattern: 'query' } },
      actionclients: { flood: { type: 'greenhouse/action/Flood' } },
      parameters: {},
    });
  });

  it('gives parameters and activities', () => {
    const { model, findings } = read('pump');
    const { lifecycle, publishers, subscribers, parameters, activities } = model.artifacts.Pump;
    expect([model.name, lifecycle, findings]).toEqual(['pump', true, []]);
    expect(publishers).toEqual({ running: { type: 'std_msgs/msg/Bool', pattern: 'push' } });
    expect(Object.keys(subscribers)).toEqual(['state', 'orders']);
    expect(parameters).toEqual({
      dose: { type: 'Double', default: 2, unit: 'l' },
      quiet: { type: 'Boolean', default: true, description: 'No beeps.' },
      rows: { type: 'Array[String]', default: ['a, b', '7'] },
      until: { type: 'String', default: 'veryWet', choices: ['dry', 'veryWet'] },
    });
    expect(activities).toEqual({
      prime: { phase: 'activate' },
      tick: { period: new Double(0.25), code: { python: 'pass # idle', cpp: 'if (1 < 2)\n  return;' } },
      serve: { port: 'orders' },
    });
  });

  it('gives instances their values, and connects from the sender', () => {
    expect(read('system').model).toEqual({
      name: 'watering',
      ros: 2,
      systems: {
        Watering: {
          nodes: {
            probe: { from: 'probe.Probe' },
            pump: { from: 'pump.Pump', parameters: { dose: 5, quiet: false } },
          },
          connections: [
            { from: 'probe/bed', to: 'pump/state' },
            { from: 'probe/ask_water', to: 'pump/orders' },
          ],
        },
      },
    });
  });

  it("takes a component's package from its package.xml, and a type's from its model", () => {
    expect(read('system', '', '', 'farm').model.systems.Watering.nodes.pump.from).toBe('farm.Pump');
    expect(read('types', '', '', 'farm').model.name).toBe('greenhouse');
  });
});

it.each([
  [
    'system',
    '../../../Pump',
    '../../../../Pump',
    'error',
    'name="pump"',
    /component of pump .* not among the files/,
  ],
  ['system', '../../../Pump', '/Pump', 'error', 'name="pump"', /not among the files/],
  ['system', '#state', '#gone', 'error', 'name="one"', /end of one .* has no element gone/],
  ['system', '#quiet', '#state', 'error', '#state"/><value', /a parameter of pump is not known/],
  ['system', '5 l', '5 ml', 'error', '5 ml', /dose is in l, but this value is in ml/],
  ['system', 'name="probe"', 'name="pump"', 'warning', 'xmi:id="b"', /called pump_2/],
  ['system', '</uml:Model>', '', 'error', '</xmi:XMI>', /not valid XML/],
  ['pump', '250ms', '250', 'warning', 'name="tick"', /"250" is not a time with a unit/],
  ['pump', ' kind="ON_ACTIVATE"', '', 'warning', 'name="prime"', /several handlers/],
  ['pump', '>Python<', '>Ada<', 'warning', 'Ada', /code of tick in Ada is left out/],
  ['pump', 'svcdefs/P_Bool', '_opaque', 'warning', '_opaque', /port running is left out/],
  ['types', '_Mb1zga4', '_other', 'warning', 'name="depths"', /Flood|Bed is left out, as the type of depths/],
] as const)('says what is wrong in the %s with %s as "%s"', (which, from, to, severity, line, message) => {
  expect(read(which, from, to).findings[0]).toMatchObject({
    severity,
    message: expect.stringMatching(message),
    at: { file: PATHS[which], text: expect.stringContaining(line) },
  });
});

it('never guesses a type', () => {
  const alone = readPapyrus(SAMPLES[PATHS.pump], PATHS.pump).models[0].model.artifacts.Pump;
  expect(alone).toMatchObject({ partial: true, subscribers: { state: { type: '*', pattern: 'push' } } });
  expect(read('types', '_Mb1zga4', '_other').model).toEqual({ name: 'greenhouse', ros: 2 });
});

it('ends on types that inherit from themselves', () => {
  const looped =
    '<generalization general="volume"/><ownedAttribute name="value" type="volume"/><ownedAttribute xmi:id="volumeUnit"';
  expect(read('types', '<ownedAttribute xmi:id="volumeUnit"', looped).findings[0].message).toMatch(
    /type of water/,
  );
});
