import { Double } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { readRol } from './read-rol.ts';

const artifactOf = (text) => {
  const { models, findings } = readRol(text, 'a.rol');
  expect(findings).toEqual([]);
  return Object.values(models[0].model.artifacts)[0];
};
const started = (statement) => artifactOf(`node(initialise: ${statement})`).activities.initialise.do;

it('reads signals, variables, functions, conditions and machines', () => {
  const text = `# A lift.
node(name: "Goods Lift", rate: 5, definitions: block(
  load ∈ Signals(ℝ(bits: 64), rosTopic: 'load', rosQueueSize: 3, onChange: lamp.color.r = load),
  lamp in Signals(rosType: 'acme/Lamp', rosTopic: '/lamp'),
  floors ∈ ℕ(bits: 8) = 4, top ∈ ℤ = floors - 1,
  define ring(times ∈ Integers = -2) -> (𝔹, Strings): return(true, 'a "b"'),
  FiniteStateMachine<{ name: cab initial: low
    (low) -rise-> (high) -sink-> (low) # and back
    (high)-jam->(stuck)
  }>,
  when(□[2.5,0](load > 90), cab.fire('jam')),
), initialise: block(cab.addExitFunction(ring, 'low'), cab.addInitFunction(ring)), finalise: print(cab.lastTransition()))`;
  expect(artifactOf(text)).toEqual({
    node: 'goods_lift',
    rate: 5,
    subscribers: { load: { type: 'std_msgs/msg/Float64', qos: { depth: 3 } } },
    publishers: { '/lamp': { type: 'acme/msg/Lamp', qos: { depth: 10 } } },
    signals: {
      load: { topic: 'load', field: 'data', onChange: 'lamp.color.r = load' },
      lamp: { topic: '/lamp' },
    },
    variables: { floors: { type: 'uint8', initial: 4 }, top: { type: 'int32' } },
    functions: {
      ring: {
        arguments: [{ name: 'times', type: 'int32', default: -2 }],
        returns: ['bool', 'string'],
        do: String.raw`return true, "a \"b\""`,
      },
    },
    machines: {
      cab: {
        initial: 'low',
        entry: 'ring()',
        states: { low: { exit: 'ring()' } },
        transitions: [
          { from: 'low', event: 'rise', to: 'high' },
          { from: 'high', event: 'sink', to: 'low' },
          { from: 'high', event: 'jam', to: 'stuck' },
        ],
      },
    },
    when: [{ condition: 'always[2.5, 0](load > 90)', do: 'cab.fire("jam")' }],
    activities: {
      initialise: { phase: 'start', do: 'top = floors - 1' },
      finalise: { phase: 'stop', do: 'print(cab.last_event())' },
    },
  });
  expect(artifactOf('node(rate: 4, cachedComputation: f())').activities.cached_computation).toEqual({
    period: new Double(0.25),
    do: 'f()',
  });
});

it.each([
  ['a = ◇[3,1](¬p ∧ q ∨ r ≠ 2)', 'a = eventually[3, 1](not p and q or r != 2)'],
  ['a = eventually(3, 1, not(p) and always(q))', 'a = eventually[3, 1](not p and always(q))'],
  ['a = ¬p ≡ q', 'a = (not p) == q'],
  ['assign(a, times(plus(1, 2, 3), 4 - (5 - -6)))', 'a = (1 + 2 + 3) * (4 - (5 - -6))'],
  ['{a, b.c} = f(d.e[0])', 'a, b.c = f(d.e[0])'],
  ['n ∈ ℕ = 1', 'var n: uint32 = 1'],
  ['if(p, block(f(), g()), h())', 'if p {\n  f()\n  g()\n} else {\n  h()\n}'],
  ['switch(n, case(1, f()), case(2, g()))', 'if n == 1 {\n  f()\n} else if n == 2 {\n  g()\n}'],
])('%s', (rol, ours) => {
  expect(started(rol)).toBe(ours);
});

it('reads messages, with their lines', () => {
  const [{ model, places }] = readRol(
    'node(name: "p", definitions:\n ROSMessage<{ name: Load\n  uint8 kg\n }>)',
    'a.rol',
  ).models;
  expect(model.msgs).toEqual({
    Load: { message: expect.objectContaining({ fields: [{ name: 'kg', type: 'uint8' }] }) },
  });
  expect(places.find(['msgs', 'Load', 'message', 'fields', 0, 'type'])).toMatchObject({ line: 3, column: 3 });
});

it.each([
  ['node(initialise: block(\n f(),\n x = Shell<{ ls }>))', 3, 'the mini-language Shell is not supported'],
  ['library(name: "a")', 1, 'library() is not supported'],
  ['node(definitions:\n a ∈ RosClass(class: "A"))', 2, 'the type RosClass is not supported'],
  ['node(name: "a"\n rate: 1)', 2, 'expected , or ), not rate'],
  ['node(\n initialize: f())', 2, 'node has no option initialize'],
  ['node(definitions: FiniteStateMachine<{ name: m initial: a\n (a) -> (b) }>)', 2, 'expected a transition'],
  ['node(definitions: block(a ∈ ℝ,\n a ∈ ℝ))', 2, 'a is defined twice'],
  [`node(initialise: ${'f('.repeat(5000)}`, 1, 'nested more than 64 levels deep'],
])('refuses case %#', (text, line, message) => {
  expect(readRol(text, 'a.rol').findings).toMatchObject([
    { severity: 'error', message, hint: expect.any(String), at: { line } },
  ]);
});
