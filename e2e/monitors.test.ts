import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { user } from './support/catalog.ts';
import { needs } from './support/needs.ts';
import { writeFiles } from './support/scratch.ts';

// Generated monitors and machines, built and run with no ROS. A tick is a nanosecond, so the definition can be
// read off tick by tick.

const window = fc.option(
  fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(0, 0, 1, 2, 5, 9))
    .map(([width, to]) => [to + width, to]),
  { freq: 8 },
);
const { timed } = fc.letrec((tie) => ({
  timed: fc.record({ op: fc.constantFrom('always', 'eventually'), window, of: tie('any') }),
  any: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom('p', 'q'),
    tie('timed'),
    fc.record({ op: fc.constant('not'), of: tie('any') }),
    fc.record({ op: fc.constantFrom('and', 'or'), of: tie('any'), other: tie('any') }),
  ),
}));
const FORMULAS = new Map(
  fc.sample(timed, { seed: 8, numRuns: 120 }).map((formula) => [textOf(formula), formula]),
);
/** Updates, each some ticks after the one before. */
const TRACES = fc.sample(
  fc.array(fc.record({ wait: fc.constantFrom(1, 1, 1, 2, 3, 7, 20), p: fc.boolean(), q: fc.boolean() }), {
    minLength: 25,
    maxLength: 25,
  }),
  { seed: 8, numRuns: 12 },
);

function textOf(formula) {
  if (typeof formula === 'string') return formula;
  const { op, window, of, other } = formula;
  if (other) return `(${textOf(of)} ${op} ${textOf(other)})`;
  return op === 'not'
    ? `(not ${textOf(of)})`
    : `${op}${window ? `[${window[0]}e-9, ${window[1]}e-9]` : ''}(${textOf(of)})`;
}

/** The formula's truth at every tick, by the words of docs/behaviour.md. */
function truthOf(formula, ticks) {
  if (typeof formula === 'string') return ticks.map((values) => values[formula]);
  const [of, other] = [formula.of, formula.other ?? 'p'].map((each) => truthOf(each, ticks));
  return ticks.map((_, now) => {
    if (formula.op === 'not') return !of[now];
    if (formula.other) return formula.op === 'and' ? of[now] && other[now] : of[now] || other[now];
    const [from, to] = formula.window ?? [now, 0];
    const seen = Array.from({ length: from - to + 1 }, (_, back) => now - to - back).map((tick) =>
      tick >= 0 ? of[tick] : to === 0 && of[0],
    );
    return formula.op === 'always' ? seen.every(Boolean) : seen.some(Boolean);
  });
}

const DOOR = {
  initial: 'shut',
  transitions: [
    { from: 'shut', event: 'push', to: 'jammed', if: 'p' },
    { from: 'shut', event: 'push', to: 'open', if: 'q' },
    { from: 'open', event: 'pull', to: 'shut' },
  ],
};

// Each reads lines of `monitor time inputs`, with time 0 for a new trace, and prints its truth and its size. Then it
// pushes the door, whose entry action pulls it shut again.
const DRIVERS = {
  cpp: (count) => `#include <iostream>
#include "include/m/n_behaviour.hpp"
using namespace m::n_behaviour;
int main() {
  behaviour::Monitor (*makers[])() = {${Array.from({ length: count }, (_, index) => `monitor_${index + 1}`)}};
  auto monitor = monitor_1();
  std::string bits;
  for (int64_t index, time; std::cin >> index >> time >> bits;) {
    if (time == 0) monitor = makers[index]();
    std::vector<bool> inputs;
    for (char bit : bits) inputs.push_back(bit == '1');
    std::cout << monitor.update(time + 1700000000000000000, inputs);
    std::cout << " " << monitor.size() << "\\n";
  }
  auto door = machine_door();
  auto tell = [&](const char * what) {std::cout << what << ":" << door.state() << " ";};
  door.guards[0] = [] {return false;};
  door.on_exit[""] = [&] {tell("exit");};
  door.on_exit["shut"] = [&] {tell("own-exit");};
  door.on_entry[""] = [&] {tell("entry");};
  door.on_entry["open"] = [&] {door.fire("pull"); tell("own-entry");};
  door.fire("pull");
  door.fire("push");
}`,
  python: () => `import sys
from m import n_behaviour as logic
for line in sys.stdin:
    index, time, bits = line.split()
    if time == '0':
        monitor = getattr(logic, 'monitor_%d' % (int(index) + 1))()
    print(int(monitor.update(int(time) + 1700000000000000000, [bit == '1' for bit in bits])), monitor.size())
door = logic.machine_door()
tell = lambda what: print(what + ':' + door.state(), end=' ')
door.guards[0] = lambda: False
door.on_exit.update({'': lambda: tell('exit'), 'shut': lambda: tell('own-exit')})
door.on_entry.update({'': lambda: tell('entry'), 'open': lambda: (door.fire('pull'), tell('own-entry'))})
door.fire('pull')
door.fire('push')`,
};

test.for(['cpp', 'python'])(
  'in %s, monitors keep to the definition in bounded memory, and machines to their order',
  async (language, context) => {
    needs(context, 'g++ and python3');
    const narrow = 'eventually[12e-9, 10e-9](p)';
    const when = [...FORMULAS.keys(), narrow].map((condition) => ({ condition }));
    const variables = { p: { type: 'bool' }, q: { type: 'bool' } };
    const { catalog, cwd, read } = user({
      'm.yaml': JSON.stringify({
        name: 'm',
        artifacts: { n: { variables, when, machines: { door: DOOR } } },
      }),
    });
    expect(await catalog('generate', 'node', 'm.yaml', '--language', language, '--out', '.')).toMatchObject({
      code: 0,
    });
    // A comment over each monitor says what its inputs are.
    const notes = read(language === 'cpp' ? 'include/m/n_behaviour.hpp' : 'm/n_behaviour.py').split(
      /^(?:\/\/|#) (?=always|eventually)/m,
    );
    const inputsOf = (index) =>
      [...notes[index + 1].matchAll(/input \d+: (.*)/g)].map(([, text]) =>
        Function(
          '{ p, q }',
          `return Number(${text.replaceAll('not ', '!').replaceAll('and', '&&').replaceAll('or', '||')})`,
        ),
      );

    const cases = [...FORMULAS].flatMap(([text, formula], index) =>
      TRACES.flatMap((trace) => {
        const ticks = trace.flatMap((update) => Array(update.wait).fill(update));
        const [truth, inputs] = [truthOf(formula, ticks), inputsOf(index)];
        return trace.map((update) => {
          const time = ticks.indexOf(update);
          return {
            line: `${index} ${time} ${inputs.map((input) => input(update)).join('')}`,
            text,
            holds: truth[time],
          };
        });
      }),
    );
    const flicker = Array.from(
      { length: 20_000 },
      (_, time) => `${FORMULAS.size} ${time} ${Number(time % 4 === 0)}`,
    );
    writeFiles(cwd, { [language === 'cpp' ? 'driver.cpp' : 'driver.py']: DRIVERS[language](when.length) });
    const { stdout, stderr } = spawnSync(
      'sh',
      [
        '-c',
        language === 'cpp'
          ? 'g++ -std=c++17 -Wall -Wextra -Werror driver.cpp && ./a.out'
          : 'python3 driver.py',
      ],
      {
        cwd,
        input: [...cases.map(({ line }) => line), ...flicker, ''].join('\n'),
        encoding: 'utf8',
      },
    );
    expect(stderr).toBe('');
    const answers = stdout.split('\n');
    expect(
      cases.filter(({ holds }, index) => answers[index][0] !== String(Number(holds))).slice(0, 3),
    ).toEqual([]);
    expect(cases.filter(({ holds }) => holds).length / cases.length).toBeCloseTo(0.5, 0.5);
    // At most to / (from - to) + 2.
    expect(
      Math.max(...answers.slice(cases.length, -1).map((answer) => Number(answer.slice(2)))),
    ).toBeLessThanOrEqual(7);
    expect(answers.at(-1)).toBe('exit:shut own-exit:shut entry:open own-entry:open exit:open entry:shut ');
  },
);
