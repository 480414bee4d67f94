import { isFloat, isPrimitive, isText, type Parameter, type Path } from '@roscatalog/models';
import { typeOfAttribute } from './attribute-type.ts';
import type { Reading } from './reading.ts';
import { quantityOf, type Quantity } from './values.ts';
import type { Element } from './xmi.ts';

export function entriesOf(component: Element): Element[] {
  return component
    .all('nestedClassifier')
    .filter((each) => each.stereotype('Parameter'))
    .flatMap(({ attributes }) => attributes)
    .filter(({ kind }) => kind !== 'Port');
}

/** A value for a parameter. That of an enumeration is its literal's name. */
export function valueFor(entry: Element, specification: Element | undefined): Quantity | undefined {
  const { base = '', suffix = '', enumeration } = typeOfAttribute(entry) ?? {};
  return quantityOf(specification, (enumeration ? 'string' : base) + suffix);
}

export function unitOf(entry: Element): string | undefined {
  return valueFor(entry, entry.all('defaultValue')[0])?.unit ?? typeOfAttribute(entry)?.unit;
}

export function readParameters(reading: Reading, component: Element, path: Path): Record<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const entry of entriesOf(component)) {
    const { name, description } = entry;
    const { base, suffix, enumeration } = typeOfAttribute(entry) ?? {};
    const scalar = enumeration
      ? 'String'
      : base !== undefined && isPrimitive(base)
        ? scalarOf(base)
        : undefined;
    if (!scalar)
      reading.unresolved(entry, entry.target('type'), `the type of the parameter ${name} is not known`);
    if (parameters.has(name))
      reading.error(entry.at, `${component.name} has two parameters called ${name}`, 'rename one in Papyrus');
    reading.place([...path, name], entry);
    parameters.set(name, {
      type: scalar && suffix ? `Array[${scalar}]` : (scalar ?? '*'),
      default: valueFor(entry, entry.all('defaultValue')[0])?.value,
      unit: unitOf(entry),
      choices: enumeration?.all('ownedLiteral').map((literal) => literal.name),
      description,
    });
  }
  return Object.fromEntries(parameters);
}

function scalarOf(primitive: string): string {
  if (primitive === 'bool') return 'Boolean';
  if (isText(primitive)) return 'String';
  return isFloat(primitive) ? 'Double' : 'Integer';
}
