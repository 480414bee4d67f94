import { PORT_KINDS, type PortKind } from '@roscatalog/models';
import { hasTextType } from '../evaluate/inspect.ts';
import { lastStep, type Call, type Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';
import { messageTypesOf } from './message-types.ts';
import { parameterTypeOf } from './parameter-values.ts';
import { RANKS, noteParameter } from './parameters.ts';
import { makePort } from './ports.ts';
import type { Handle, Process } from './process.ts';

// Projects wrap rclcpp's calls in helpers that they keep in another repository. Where a helper's name and arguments
// leave no doubt, what it makes is listed. The node stays partial, since the helper may make more.

/** By the end of the helper's name. Its template argument tells a service from an action. */
const ROLES: readonly [RegExp, readonly PortKind[]][] = [
  [/publisher$/i, ['publishers']],
  [/subscri(ber|ption)$/i, ['subscribers']],
  [/client$/i, ['serviceclients', 'actionclients']],
  [/(server|service)$/i, ['serviceservers', 'actionservers']],
];

/** Such as `getParameter`, `declare_param` and `declareAndGetParam`. */
const PARAMETER_HELPER = /^(declare|get|load|read)(_?(and|or)_?(declare|get|load|read))?_?param(eter)?$/i;

export interface ForeignCall {
  /** The dotted name of the function or type, or the name of the method. */
  callee: string;
  call: Call;
  typeArgs: readonly Value[];
  /** The node that it is handed, or is a method of. */
  handle: Handle;
}

/** Records the port or parameter of a C++ helper that is not read. Gives the parameter's value. */
export function useForeignWrapper(
  { callee, call, typeArgs, handle }: ForeignCall,
  process: Process,
): Value | undefined {
  const name = call.args.find(hasTextType);
  if (!name) return undefined;
  const use: Use = {
    process,
    call,
    callee,
    receiver: undefined,
    args: { name },
    cells: {},
    typeArgs,
    handle: () => handle,
  };
  if (PARAMETER_HELPER.test(lastStep(callee))) return wrappedParameter(use, name);
  const kind = ROLES.find(([role]) => role.test(callee))?.[1].find(
    (each) => messageTypesOf(typeArgs[0], PORT_KINDS[each].typeKind, process.ros).length > 0,
  );
  // Of two texts, either may be the name.
  if (kind && call.args.filter(hasTextType).length === 1) makePort(use, [kind, '{name}']);
  return undefined;
}

/** A single argument after the name is its default, unless it is a variable, which the helper may fill. */
function wrappedParameter(use: Use, name: Value): Value {
  const { args, cells } = use.call;
  const next = args.indexOf(name) + 1;
  const variableType = cells?.[next]?.type;
  const type = parameterTypeOf(use.typeArgs[0] ?? variableType);
  const given = args.length === next + 1 && !variableType ? args[next] : undefined;
  // A text beside a number is its description.
  const isDescription = given?.kind === 'text' && type !== undefined && type !== 'String';
  const value = noteParameter(use, {
    name,
    type,
    value: isDescription ? undefined : given,
    rank: RANKS.declared,
  });
  const variable = variableType && cells[next];
  if (variable && variable.value?.kind !== 'object' && !use.typeArgs[0])
    use.process.machine.assign(variable, value);
  return value;
}
