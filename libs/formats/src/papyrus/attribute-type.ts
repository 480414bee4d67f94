import { LIMITS } from '@roscatalog/models';
import { libraryType, primitiveNamed } from './library.ts';
import { packageOf } from './reading.ts';
import { textOf } from './values.ts';
import { Element, type Target } from './xmi.ts';

export interface BaseType {
  /** A primitive, or package/msg/Type. */
  base: string;
  unit?: string | undefined;
  enumeration?: Element | undefined;
}

export interface AttributeType extends BaseType {
  /** Empty, `[]`, `[3]` or `[<=3]`. */
  suffix: string;
}

export function typeOfAttribute(attribute: Element): AttributeType | undefined {
  const type = baseTypeOf(attribute.target('type'));
  return type && { ...type, unit: statedUnit(attribute) ?? type.unit, suffix: suffixOf(attribute) };
}

export function baseTypeOf(type: Target | undefined, depth = 0): BaseType | undefined {
  if (type === undefined || depth > LIMITS.nesting) return undefined;
  if (!(type instanceof Element)) {
    const base = libraryType(type);
    return base === undefined ? undefined : { base };
  }
  if (type.kind === 'Enumeration') return { base: 'int32', enumeration: type };
  if (isMessage(type)) return { base: `${packageOf(type.document)}/msg/${type.name}` };
  const primitive = primitiveNamed(type.name);
  const inner = primitive
    ? { base: primitive }
    : baseTypeOf(
        partOf(type, 'value')?.target('type') ?? type.all('generalization')[0]?.target('general'),
        depth + 1,
      );
  const unit = partOf(type, 'unit')?.all('defaultValue')[0];
  return (
    inner && {
      ...inner,
      unit: statedUnit(type) ?? (unit && (unit.element('instance')?.name ?? textOf(unit))) ?? inner.unit,
    }
  );
}

/** A MARTE NFP type is a number with a unit, and so no message of its own. */
export function isMessage(type: Element): boolean {
  return type.kind === 'DataType' && !type.stereotype('NfpType');
}

function partOf(type: Element, part: 'value' | 'unit'): Element | undefined {
  return (
    type.stereotype('NfpType')?.element(`${part}Attrib`) ??
    type.attributes.findLast(({ name }) => name === part)
  );
}

/** A stereotype's `unit` is a text, or a literal of an enumeration of units. */
function statedUnit({ stereotypes }: Element): string | undefined {
  return stereotypes
    .map((each) => each.element('unit')?.name ?? each.text('unit')?.trim())
    .find((unit) => unit !== undefined && /^[^_]/.test(unit));
}

function suffixOf(attribute: Element): string {
  const [lower = '1', upper = '1'] = ['lowerValue', 'upperValue'].map((feature) => {
    const [bound] = attribute.all(feature);
    return bound && textOf(bound);
  });
  if (upper === '*' || upper === '-1') return '[]';
  if (upper === '1') return '';
  return lower === upper ? `[${upper}]` : `[<=${upper}]`;
}
