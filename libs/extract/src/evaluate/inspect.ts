import { isItem } from './items.ts';
import {
  HOLE,
  UNKNOWN,
  basicType,
  lastStep,
  copyWith,
  type Cell,
  type Instance,
  type Numeric,
  type Scalar,
  type Setting,
  type Value,
} from './values.ts';

export function isScalar(value: Value): value is Scalar {
  const { kind } = value;
  return kind === 'text' || kind === 'int' || kind === 'float' || kind === 'bool' || kind === 'none';
}

export function isNumeric(value: Value): value is Numeric {
  return value.kind === 'int' || value.kind === 'float';
}

export function isType({ kind }: Value): boolean {
  return kind === 'type' || kind === 'class' || kind === 'external';
}

/** Whether a condition on the value may go the other way in some run. Lists fill, and pointers are reset. */
export function isSoft(value: Value): boolean {
  return isScalar(value) ? value.isSoft === true : value.kind !== 'class' && value.kind !== 'function';
}

export function soften(value: Value): Value {
  if (isScalar(value)) return value.isSoft ? value : copyWith(value, { isSoft: true });
  // A collection is shared by reference, so it cannot be replaced.
  if (value.kind === 'list' || value.kind === 'map') value.isSoft = true;
  return value;
}

/** A literal that is assigned to a variable which other code may change. */
export function asState(value: Value): Value {
  return isScalar(value) && !value.isSoft ? copyWith(value, { isSoft: true, isState: true }) : soften(value);
}

/** Whether parameters have a say in the value. */
export function isConfigured(value: Value): boolean {
  if ('from' in value && value.from !== undefined) return true;
  if ('choice' in value && value.choice) {
    const { condition, yes, no } = value.choice;
    return condition.isConfigured || isConfigured(yes) || isConfigured(no);
  }
  return 'isInexact' in value && value.isInexact === true;
}

/** A result is only as certain as what it was computed from. */
export function derived(result: Value, ...inputs: Value[]): Value {
  if (!inputs.some((input) => 'isSoft' in input && input.isSoft)) return result;
  if (!inputs.some(isConfigured)) return soften(result);
  return isScalar(result) || result.kind === 'list'
    ? copyWith(result, { isSoft: true, isInexact: true, choice: undefined })
    : soften(result);
}

export function settingOf(value: Value): Setting | undefined {
  return 'setting' in value ? value.setting : undefined;
}

export function optionsOf(value: Value): Value[] {
  return value.kind === 'either' ? value.options : [value];
}

export function valueIn(cell: Cell | undefined): Value {
  return cell?.value ?? UNKNOWN;
}

/** The text, if all of it is known. */
export function knownText(value: Value | undefined): string | undefined {
  return value?.kind === 'text' && !value.value.includes(HOLE) ? value.value : undefined;
}

export function knownNumber(value: Value | undefined): number | undefined {
  return value && (isNumeric(value) || value.kind === 'bool') ? Number(value.value) : undefined;
}

export function fieldOf(value: Value | undefined, name: string): Value | undefined {
  return value?.kind === 'object' ? value.fields.get(name)?.value : undefined;
}

export function fieldCell(self: Instance, name: string): Cell {
  let cell = self.fields.get(name);
  if (!cell) self.fields.set(name, (cell = { value: undefined }));
  return cell;
}

/** Undefined if it is not known. */
export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case 'none':
      return false;
    case 'bool':
    case 'int':
    case 'float':
      return Boolean(value.value);
    case 'text':
      // A list's items are names, which are hardly ever empty.
      return value.value === HOLE ? isItem(value.from) || undefined : value.value !== '';
    case 'list':
    case 'map':
      return (
        (value.kind === 'list' ? value.items.length : value.entries.size) > 0 ||
        (value.isOpen ? undefined : false)
      );
    case 'object':
      return value.class ? true : value.isTrue;
    case 'class':
    case 'function':
      return true;
    default:
      return undefined;
  }
}

export function typeOf(value: Value): Value | undefined {
  switch (value.kind) {
    case 'bool':
    case 'int':
    case 'float':
    case 'text':
      return basicType(value.kind);
    case 'list': {
      const types = value.items.flatMap((item) => typeOf(item) ?? []);
      const widest = types.find((type) => type.kind === 'type' && type.of === 'float') ?? types[0];
      return basicType('list', [value.itemType ?? widest ?? UNKNOWN]);
    }
    case 'map':
      return basicType('map');
    case 'unknown':
    case 'external':
      return value.type;
    case 'object':
      return value.class ?? value.externals[0];
    case 'either':
      return value.options.map(typeOf).find(Boolean);
    default:
      return undefined;
  }
}

/** The name of a type without its namespaces. It is empty if the type has none. */
export function shortNameOf(type: Value | undefined): string {
  if (type?.kind === 'type') return type.of === 'text' ? 'string' : '';
  return lastStep(type?.kind === 'class' ? type.name : type?.kind === 'external' ? type.path : '');
}

/** Whether two values are known to be the same. */
export function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === 'external' && b.kind === 'external') return a.path === b.path && areSame(a.args, b.args);
  if (a.kind === 'type' && b.kind === 'type') return a.of === b.of && areSame(a.args, b.args);
  if (a.kind === 'function' && b.kind === 'function') return a.code === b.code && a.self === b.self;
  if (a.kind === 'unknown' && b.kind === 'unknown') return a.from === b.from && a.label === b.label;
  if (a.kind !== b.kind || !isScalar(a) || !isScalar(b)) return false;
  return a.kind === 'none' || b.kind === 'none' || a.value === b.value;
}

function areSame(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index] ?? UNKNOWN));
}

export function hasTextType(value: Value): boolean {
  const type = typeOf(value);
  return type?.kind === 'type' && type.of === 'text';
}
