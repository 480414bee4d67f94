import { isScalar } from '../evaluate/inspect.ts';
import { copyWith, int, list, text, type Value } from '../evaluate/values.ts';
import { PythonClass } from './classes.ts';

// A member of an enumeration is not told apart from its value.

const names = new WeakMap<Value, string>();

/** Numbers the members that are `auto()`, and lets each member tell its name. Other classes are left alone. */
export function completeEnumeration({ externalBases, members }: PythonClass): void {
  const base = externalBases.find(({ path }) => /^enum\.(Int|Str)?Enum$/.test(path));
  let last = 0n;
  for (const [name, cell] of base ? members.cells : []) {
    if (cell.value === AUTO)
      cell.value = base?.path === 'enum.StrEnum' ? text(name.toLowerCase()) : int(last + 1n);
    if (!cell.value || name.startsWith('_') || !(isScalar(cell.value) || cell.value.kind === 'list'))
      continue;
    if (cell.value.kind === 'int') last = cell.value.value;
    cell.value = copyWith(cell.value, { isSoft: false, isState: false });
    names.set(cell.value, name);
  }
}

/** What `enum.auto()` gives. */
export const AUTO: Value = { kind: 'unknown' };

/** A member's `name` or `value`. */
export function attributeOfMember(member: Value, attribute: string): Value | undefined {
  const name = names.get(member);
  if (attribute === 'value') return name !== undefined || isScalar(member) ? member : undefined;
  return attribute === 'name' && name !== undefined ? text(name) : undefined;
}

/** What a loop runs over: the members of an enumeration, or else the value itself. */
export function iterable(value: Value): Value {
  if (!(value instanceof PythonClass)) return value;
  const members = [...value.members.cells.values()]
    .flatMap((cell) => cell.value ?? [])
    .filter((each) => names.has(each));
  return members.length > 0 ? list(members) : value;
}
