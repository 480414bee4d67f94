import { within } from '../cpp/names.ts';
import { fieldCell } from '../evaluate/inspect.ts';
import type { Outside } from '../evaluate/outside.ts';
import type { LanguageName } from '../evaluate/parsers.ts';
import { remembered } from '../evaluate/remembered.ts';
import { UNKNOWN, instanceOf, lastStep, type Call, type External, type Value } from '../evaluate/values.ts';
import { makeForeignNode } from './foreign-nodes.ts';
import { useForeignWrapper } from './foreign-wrappers.ts';
import { isHarmless, noteHandedOut } from './handed-out.ts';
import type { Use } from './library.ts';
import { noteCallOnPlugin } from './loads.ts';
import { makePort } from './ports.ts';
import type { Handle, Process } from './process.ts';
import { bindArguments } from './signature.ts';
import { spellingsOf, tableOf, type IndexedRow } from './table.ts';
import { withTrace } from './traced-outside.ts';
import { typeExists } from './well-known-types.ts';

const NODE_TYPES = /(Node|NodeHandle|Node\w+Interface)$/;

const SPELLINGS = {
  cpp: remembered((path: string) => spellingsOf(path, 'cpp')),
  python: remembered((path: string) => spellingsOf(path, 'python')),
};

const firstStep = remembered((path: string) => path.split('.', 1).join());

/** Answers an evaluator's questions from the table of libraries, and records what they do in `process`. */
export function rosOutside(process: Process, language: LanguageName): Outside {
  const { constants, attributes, rows, paths, standInPaths, methods } = tableOf(process.ros, language);
  const listeners = new Set(
    process.definitions.parameterLibraries.map(({ name }) => `${name.replaceAll('::', '.')}.ParamListener`),
  );
  const spellings = SPELLINGS[language];
  const rowFor = remembered((path: string) =>
    spellings(path)
      .map((call) => rows.get(call))
      .find(Boolean),
  );
  const isKnown = ({ path }: External): boolean => isHarmless(path) || paths.has(firstStep(path));
  const hasWrappers = language === 'cpp' && process.ros === 2;

  const outside: Outside = {
    describes: (path) => paths.has(path) || listeners.has(path),
    standsInFor: (path) => standInPaths.has(path),
    exists: (path) => (paths.has(path) ? true : typeExists(path, process.definitions)),
    constant: (path) => (constants.get(path) ?? constants.get(lastStep(path)))?.(),
    hasMethod: (owner, name) =>
      process.handles.has(owner) &&
      [...(methods.get(name)?.values() ?? [])].some((row) => row.ports ?? row.does),
    attribute: (owner, name) => attributes.map((attribute) => attribute(owner, name, process)).find(Boolean),
    call(callee, call, self) {
      const row = rowFor(callee.path);
      if (!row) {
        const handle = isKnown(callee) ? undefined : noteHandedOut(callee.path, call, process);
        if (handle && hasWrappers && !self)
          return useForeignWrapper(
            { callee: callee.path, call, typeArgs: call.typeArgs ?? callee.args, handle },
            process,
          );
        return makeForeignNode(callee, call, self, process);
      }
      const made =
        self ??
        (/^[A-Z]/.test(lastStep(callee.path))
          ? instanceOf(callee, Object.fromEntries(call.named ?? []))
          : undefined);
      const held =
        made &&
        [...call.args, ...(call.named?.values() ?? [])].map((arg) => process.handleOf(arg)).find(Boolean);
      if (made && held && !process.handles.has(made)) process.handles.set(made, { ...held, isHolder: true });
      const typeArgs = call.typeArgs ?? callee.args;
      return apply(row, { process, call, callee: callee.path, receiver: made, typeArgs }, made);
    },
    callMethod(receiver, name, call) {
      if (name.startsWith('set__')) return setField(receiver, name.slice('set__'.length), call, process);
      if (noteCallOnPlugin(receiver, name, call, process)) return undefined;
      const byOwner = methods.get(name);
      const types = typesOf(receiver);
      const owner =
        byOwner &&
        [...types.flatMap(({ path }) => spellings(path)), ...rolesOf(receiver, types, process), '*'].find(
          (each) => byOwner.has(each),
        );
      const row = owner === undefined ? undefined : byOwner?.get(owner);
      if (!row || row.when?.({ receiver, call }) === false) {
        if (types.some(isKnown)) return undefined;
        noteHandedOut(within(types[0]?.path ?? '', name), call, process);
        // It may be a method of a node's base class from another repository.
        const handle = hasWrappers && types.length > 0 ? process.handles.get(receiver) : undefined;
        return (
          handle?.node.unread &&
          useForeignWrapper({ callee: name, call, typeArgs: call.typeArgs ?? [], handle }, process)
        );
      }
      const typeArgs = call.typeArgs ?? types.flatMap(({ args }) => args);
      return apply(row, { process, call, callee: name, receiver, typeArgs });
    },
  };
  return withTrace(outside, process);
}

/** `made` is the object, where the call is a constructor's. */
function apply(row: IndexedRow, given: Omit<Use, 'args' | 'cells' | 'handle'>, made?: Value): Value {
  const { process, call, callee, receiver, typeArgs } = given;
  const { args, cells, skipped } = bindArguments(row, call, process);
  let handle: Handle | undefined;
  const candidates = (): (Value | undefined)[] => [
    ...skipped,
    args.node,
    receiver,
    ...call.args,
    ...(call.named?.values() ?? []),
  ];
  const use: Use = {
    process,
    call,
    callee,
    receiver,
    typeArgs,
    args,
    cells,
    handle: () => (handle ??= asSeenBy(callee, process.handleAmong(candidates(), call.site))),
  };
  const [port] = (row.ports ?? []).map((each) => makePort(use, each));
  return (row.does ?? row.gives)?.(use) ?? made ?? port ?? UNKNOWN;
}

/** Only a sub-node's own methods add its namespace. rclcpp's functions go through the node's interfaces. */
function asSeenBy(callee: string, handle: Handle): Handle {
  return handle.namespace && /^rclcpp\w*\./.test(callee) ? { ...handle, namespace: undefined } : handle;
}

function typesOf(value: Value): External[] {
  if (value.kind === 'object') return value.externals;
  return value.kind === 'unknown' && value.type?.kind === 'external' ? [value.type] : [];
}

function rolesOf(receiver: Value, types: readonly External[], process: Process): string[] {
  const handle = process.handleOf(receiver);
  if ((handle && !handle.isHolder) || types.some(({ path }) => NODE_TYPES.test(path))) return ['node', '?'];
  const mayBeNode =
    receiver.kind === 'object'
      ? receiver.class && types.length > 0
      : receiver.kind === 'unknown' && (receiver.type?.kind ?? 'unknown') === 'unknown';
  return mayBeNode ? ['?'] : [];
}

/** Each field of a ROS 2 message in C++ has a setter that gives back the message. */
function setField(message: Value, field: string, { args }: Call, { machine }: Process): Value {
  if (message.kind === 'object') machine.assign(fieldCell(message, field), args[0] ?? UNKNOWN);
  return message;
}
