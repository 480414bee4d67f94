import type { Outside } from '../evaluate/outside.ts';
import { HOLE, type Call, type Value } from '../evaluate/values.ts';
import { isHarmless, isKeeping } from './handed-out.ts';
import type { Process } from './process.ts';

const MESSAGE = /\.(msg|srv|action)\.|^\w+_(msgs|srvs)\./;

/** Tells the machine's trace, if it has one, which calls make something, and which leave the repository unread. */
export function withTrace(outside: Outside, process: Process): Outside {
  const { machine } = process;
  const { trace } = machine;
  if (!trace) return outside;

  const watch = (
    name: string,
    call: Call,
    isForeign: boolean,
    ask: () => Value | undefined,
  ): Value | undefined => {
    const { finds } = machine;
    const result = ask();
    const args = [...call.args, ...(call.named?.values() ?? [])];
    const isNode = (arg: Value): boolean => process.handleOf(arg) !== undefined;
    if (machine.finds > finds) trace.find(`${name}(${args.flatMap(textIn).join(', ')})`, call.site);
    else if (!result && isForeign)
      trace.skip(args.some(isNode) && !isKeeping(name) ? 'handedOut' : 'outside', name, call.site);
    return result;
  };
  const isForeign = (path: string): boolean =>
    !isHarmless(path) && !MESSAGE.test(path) && !outside.describes(path.split('.', 1).join());

  return {
    ...outside,
    call: (callee, call, self) =>
      watch(callee.path, call, isForeign(callee.path), () => outside.call(callee, call, self)),
    callMethod(receiver, name, call) {
      const type = receiver.kind === 'unknown' ? receiver.type : undefined;
      const types = receiver.kind === 'object' ? receiver.externals : type?.kind === 'external' ? [type] : [];
      // With no type it may be a method of a standard container, which the language answers for.
      const mayAct =
        types.length > 0
          ? types.every(({ path }) => isForeign(path))
          : call.args.some((arg) => process.handleOf(arg)) && !isKeeping(name);
      return watch(name, call, mayAct, () => outside.callMethod(receiver, name, call));
    },
  };
}

function textIn(value: Value): string[] {
  return value.kind === 'text' ? [JSON.stringify(value.value.replaceAll(HOLE, '*'))] : [];
}
