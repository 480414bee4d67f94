import { Double, catalogOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { generate } from '../generate.ts';
import { cpp, cppComment } from '../quote/cpp.ts';
import { NO_EXTENSION } from './extension.ts';
import { writeNodes } from './node.ts';

// e2e/generated-nodes.test.ts builds and runs the generated code.

const text = { type: 'std_msgs/msg/String' };
const subjectOf = (artifact, more = {}) => ({
  kind: 'package',
  entry: { name: 'p', version: '1.0.0', ros: 2, artifacts: { n: artifact }, ...more },
});

function generated(artifact, choices = {}, more = {}) {
  const { files, findings } = generate('node', subjectOf(artifact, more), catalogOf([]), new Map(), choices);
  return {
    all: files.map(({ content }) => content).join(''),
    paths: files.map(({ path }) => path),
    warnings: findings.map(({ message }) => message),
  };
}

describe('generate node', () => {
  it('leaves out what is unknown or cannot be, with a warning for each', () => {
    const { all, warnings } = generated(
      {
        publishers: {
          'camera/*': text,
          any: { type: '*' },
          t: { type: 'builtin_interfaces/msg/Time' },
          ok: text,
        },
        parameters: { 'gain_*': { type: 'Double' }, big: { type: 'Integer', default: 2 ** 40 } },
      },
      {},
      { ros: 1 },
    );
    expect(all.match(/\w+ = nh_.advertise/g)).toEqual(['ok_publisher_ = nh_.advertise']);
    expect(warnings).toEqual([
      'n: the parameter gain_* is left out, since its name is unknown',
      'n: the parameter big gets no default, since ROS 1 cannot hold it as Integer',
      'n: the publisher camera/* is left out, since its name is unknown',
      'n: the publisher any is left out, since its type is unknown',
      'n: the publisher t is left out, since ROS 1 has no builtin_interfaces',
    ]);
  });

  it("keeps apart names that clash with each other, a keyword or the node's own methods", () => {
    const { all } = generated(
      {
        subscribers: { 'a/b': text, a_b: text, shutdown: text },
        activities: { lambda: {}, get_name: {}, EOF: {}, on_a_b: {} },
      },
      { language: 'python' },
    );
    expect([...all.matchAll(/super\(\)\.([a-z]\w+)/g)].map(([, name]) => name)).toEqual([
      ...['lambda_activity', 'get_name_activity', 'eof', 'on_a_b_3'],
      ...['on_a_b', 'on_a_b_2', 'on_shutdown_message'],
    ]);
  });

  it('names the activities whose code it copies', () => {
    const activities = { a: { code: { cpp: 'go();' } }, b: { code: { python: 'go()' } } };
    expect(generated({ activities }).warnings).toEqual([
      'n: the activity b has no code.cpp, so its body is left to the subclass',
      "n: the model's own code is copied in as it is, for a",
    ]);
  });

  it("takes a model's types along to a new name, and leaves a real package its own", () => {
    const [artifact, msgs] = [{ publishers: { out: { type: 'p/msg/M' } } }, { M: { message: {} } }];
    expect(generated(artifact, { name: 'q' }, { msgs }).all).toContain('create_publisher<q::msg::M>');
    const real = generated(artifact, { name: 'q' }, { msgs, buildType: 'ament_cmake' });
    expect(real.all).toContain('<depend>p</depend>');
    expect(real.paths).not.toContain('msg/M.msg');
  });

  it('refuses a name that cannot be a namespace', () => {
    expect(() => generated({}, { name: '../class' })).toThrow('cannot name a package');
  });

  it.for([
    ['cpp', 1],
    ['cpp', 2],
    ['python', 1],
    ['python', 2],
  ])('puts each part of an extension in the package, in %s for ROS %i', ([language, ros]) => {
    const extend = () => ({
      ...NO_EXTENSION,
      imports: ['X imports'],
      members: ['X members'],
      construct: ['X construct'],
      onPhase: (phase) => [`X ${phase}`],
      onMessage: (key) => [`X message_${key}`],
      bodyOf: (name) => [`X body_${name}`],
      timers: [{ seconds: 1, lines: ['X timer'] }],
      files: [{ path: 'more', content: 'X file' }],
      dependencies: ['x_msgs'],
    });
    const subject = subjectOf({ subscribers: { in: text }, activities: { a: {} } }, { ros });
    const all = writeNodes(subject, { language, warn() {} }, extend)
      .map(({ content }) => content)
      .join('\n');
    expect(
      all
        .match(/(?<=\bX )\w+/g)
        .sort()
        .join(' '),
    ).toBe('activate body_a construct deactivate file imports members message_in start stop timer');
    expect(all).toContain('depend>x_msgs<');
  });
});

describe('text stays text in C++', () => {
  it.each([
    ['"\\\n\r1', String.raw`"\"\\\n\0151"`],
    ['??/', String.raw`"?\077/"`],
    ['é\u2028', String.raw`"é\U00002028"`],
    ['a\0é', String.raw`std::string("a\000é", 4)`],
    [new Double(-Infinity), '-std::numeric_limits<double>::infinity()'],
    [-(2n ** 63n), '(-9223372036854775807 - 1)'],
  ])('%s', (value, literal) => {
    expect(cpp(value)).toBe(literal);
  });

  it('in a comment', () => {
    expect(cppComment('a\nb \\ ')).toBe('// a b \\.');
  });
});

it.each([
  [
    'cpp',
    'rclcpp::QoS(1).reliability(RMW_QOS_POLICY_RELIABILITY_SYSTEM_DEFAULT).deadline(rclcpp::Duration::from_nanoseconds(5))',
  ],
  [
    'python',
    'qos.QoSProfile(depth=1, reliability=qos.ReliabilityPolicy.SYSTEM_DEFAULT, deadline=qos.Duration(nanoseconds=5))',
  ],
])('a %s node sets each QoS policy that is known', (language, code) => {
  const qos = { depth: 1, reliability: 'system_default', durability: '*', deadline: 5 };
  expect(generated({ publishers: { out: { ...text, qos } } }, { language }).all).toContain(`${code})`);
});
