import type { LibraryParameter } from '@roscatalog/formats';
import type { Parameter } from '@roscatalog/models';
import { itemsOf } from '../evaluate/collections.ts';
import { knownText } from '../evaluate/inspect.ts';
import { Machine } from '../evaluate/machine.ts';
import { NOTHING_OUTSIDE, type Outside } from '../evaluate/outside.ts';
import { NONE, UNKNOWN, instanceOf, lastStep, type Call, type Value } from '../evaluate/values.ts';
import { Interpreter } from '../python/interpreter.ts';
import type { ParameterSet } from '../ros/definitions.ts';
import { asParameter, defaultOf, parameterTypeNamed } from '../ros/parameter-values.ts';
import type { Codebase } from './codebase.ts';
import { withinLimits } from './follow.ts';

const TYPE = /\.(str|int|double|bool)_t$/;

/** Reads a .cfg file of dynamic_reconfigure, which is a Python script. */
export function readReconfigureFile(path: string, { scripts, sources }: Codebase): ParameterSet {
  const set = { name: '', path, parameters: [] as LibraryParameter[] };
  const outside: Outside = {
    ...NOTHING_OUTSIDE,
    describes: (name) =>
      name.startsWith('dynamic_reconfigure') &&
      (TYPE.test(name) || /(^\w+|generator\w*|\.ParameterGenerator)$/.test(name)),
    callMethod(_, method, call) {
      const argument = argumentsOf(call);
      if (method === 'const') return argument(2, 'value');
      if (method === 'enum') return argument(0, 'constants');
      if (method === 'add_group') return instanceOf();
      if (method === 'generate') set.name = `${knownText(argument(2, 'name')) ?? ''}Config`;
      const [name, parameter] = [
        knownText(argument(0, 'name')),
        method === 'add' ? parameterOf(call) : undefined,
      ];
      // A helper in another file has no line in this one.
      if (name && parameter)
        set.parameters.push({ name, parameter, line: call.site.path === path ? call.site.line : 1 });
      return parameter && NONE;
    },
  };
  withinLimits({ path, line: 1 }, sources, () =>
    new Interpreter(new Machine(), outside, scripts).load(path, '__main__'),
  );
  return set;
}

function argumentsOf({ args, named }: Call): (index: number, keyword: string) => Value {
  return (index, keyword) => args[index] ?? named?.get(keyword) ?? UNKNOWN;
}

function parameterOf(call: Call): Parameter | undefined {
  const argument = argumentsOf(call);
  const written = argument(1, 'paramtype');
  const type = parameterTypeNamed(
    written.kind === 'external' ? lastStep(written.path).replace(/_t$/, '') : (knownText(written) ?? ''),
  );
  if (!type) return undefined;
  const valueOf = (value: Value): Parameter['default'] => defaultOf(asParameter(value, type), type);
  const [min, max] = /Integer|Double/.test(type) ? [argument(5, 'min'), argument(6, 'max')].map(valueOf) : [];
  const choices = itemsOf(argument(7, 'edit_method')).items.flatMap((item) => valueOf(item) ?? []);
  return {
    type,
    default: valueOf(argument(4, 'default')),
    range: (min ?? max) === undefined ? undefined : { min, max },
    choices: choices.length > 0 ? choices : undefined,
    description: knownText(argument(3, 'description'))?.trim() || undefined,
  };
}
