import { LIMITS } from '@roscatalog/models';
import type { Call, Value } from '../../evaluate/values.ts';
import { noneIfUnset } from './environment.ts';
import { keepOrigin } from './plain-yaml.ts';
import type { Run } from './run.ts';

/** The arguments that launch's constructors go through at once. Others, such as a group's actions, are read when it runs. */
const READ_AT_ONCE = /^(parameters|remappings|arguments|ros_arguments|cmd)$/;

/** The call as it stands now. A loop may go on to change a dictionary that it has just given to a node. */
export function snapshotOf(call: Call, run: Run): Call {
  const named = [...(call.named ?? [])].map(
    ([name, value]) =>
      [name, READ_AT_ONCE.test(name) ? copyOf(value, run) : noneIfUnset(value, run)] as const,
  );
  return { ...call, named: new Map(named) };
}

function copyOf(value: Value, run: Run, depth = 0): Value {
  if ((value.kind !== 'list' && value.kind !== 'map') || depth > LIMITS.nesting / 4) return value;
  run.machine.tick(1 + ((value.kind === 'list' ? value.items.length : value.entries.size) >> 2));
  const copy = (inner: Value): Value => copyOf(inner, run, depth + 1);
  if (value.kind === 'list') return keepOrigin(value, { ...value, items: value.items.map(copy) });
  const entries = [...value.entries].map(
    ([id, { key, cell }]) => [id, { key, cell: { value: cell.value && copy(cell.value) } }] as const,
  );
  return keepOrigin(value, { ...value, entries: new Map(entries) });
}
