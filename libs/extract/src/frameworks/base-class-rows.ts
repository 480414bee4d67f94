import { CppClass } from '../cpp/classes.ts';
import { fieldCell, fieldOf } from '../evaluate/inspect.ts';
import { UNKNOWN, external, instanceOf, type Instance, type Value } from '../evaluate/values.ts';
import { fillSlots } from '../plugins/instance-names.ts';
import type { Row, Use } from '../ros/library.ts';
import { fromModel } from '../ros/parameter-values.ts';
import { RANKS, noteParameter } from '../ros/parameters.ts';
import { makePort } from '../ros/ports.ts';
import type { BaseClass, BaseMethod } from './framework.ts';
import { dottedName, nodeOf, since, wordsOf } from './row-helpers.ts';

/** Library rows for the methods of a base class. */
export function baseClassRows({ classes, methods }: BaseClass): Row[] {
  return Object.entries(methods).map(([names, method]) => ({
    calls: wordsOf(classes)
      .flatMap((each) => wordsOf(names).map((name) => `${dottedName(each)}:${name}`))
      .join(' '),
    // With `does`, all code that calls anything named `initialize` would have to be followed.
    gives(use) {
      if (use.receiver?.kind === 'object') runMethod(use, use.receiver, method);
      return UNKNOWN;
    },
  }));
}

function runMethod(use: Use, self: Instance, method: BaseMethod): void {
  const { process, call } = use;
  const set = (field: string, value: Value): void => {
    process.machine.assign(fieldCell(self, field), value);
  };
  const field = (name: string): Value => fieldOf(self, name) ?? UNKNOWN;
  const names = call.args.filter(({ kind }) => kind === 'text');
  for (const name of wordsOf(method.nodeIn)) set(name, nodeOf(use));
  for (const [index, name] of wordsOf(method.namesIn).entries()) set(name, names[index] ?? UNKNOWN);
  for (const [name, type] of Object.entries(method.objects ?? {}))
    set(name, instanceOf(external(dottedName(type))));

  for (const { name, type, default: initial, into, since: distro } of method.parameters ?? [])
    since(use, distro, () => {
      const value = noteParameter(use, {
        name: fillSlots(name, field),
        rank: RANKS.declared,
        type,
        value: fromModel(initial),
        facts: { required: initial === undefined || undefined },
      });
      if (into) set(into, value);
    });
  for (const [kind, name, type, qos] of method.ports ?? [])
    makePort({ ...use, args: { name: fillSlots(name, field) } }, [kind, '{name}', type, qos]);
  method.does?.(use);

  for (const [name = '', ...args] of wordsOf(method.calls).map((each) => each.split(':'))) {
    const own = self.class instanceof CppClass ? self.class.method(name) : undefined;
    own?.bind?.(self).run({ args: args.map(field), site: call.site });
  }
}
