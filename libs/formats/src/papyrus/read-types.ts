import {
  nestedType,
  type Body,
  type Constant,
  type Field,
  type ModelFile,
  type Path,
} from '@roscatalog/models';
import { isMessage, typeOfAttribute } from './attribute-type.ts';
import { splitServiceName } from './library.ts';
import { packageOf, type Reading } from './reading.ts';
import { serviceDefinitionOf } from './service-definition.ts';
import { numberOfLiteral, quantityOf } from './values.ts';
import { Element, type Target } from './xmi.ts';

const PARTS = {
  query: ['srvs', ['request', 'response']],
  action: ['actions', ['goal', 'result', 'feedback']],
} as const;

interface ReadType {
  section: 'msgs' | 'srvs' | 'actions';
  name: string;
  element: Element;
  bodies: [part: string, body: Body | undefined][];
}

/** The file's messages, services and actions. One that cannot be known whole is left out. */
export function readTypes(reading: Reading): Pick<ModelFile, 'msgs' | 'srvs' | 'actions'> {
  const elements = reading.document.elements.filter(({ xml }) =>
    /^(packagedElement|nestedClassifier)$/.test(xml.name),
  );
  const [asPart, asMessage] = [new Set<Target | undefined>(), new Set<Target | undefined>()];
  const types: ReadType[] = [];
  for (const element of elements.filter(({ kind }) => kind === 'Interface')) {
    const { pattern, parts } = serviceDefinitionOf(element);
    const isTopic = pattern !== 'query' && pattern !== 'action';
    for (const part of parts?.values() ?? []) (isTopic ? asMessage : asPart).add(part);
    if (isTopic) continue;
    const [[section, names], { name }] = [PARTS[pattern], splitServiceName(element.name)];
    reading.place([section, name], element);
    const bodies = names.map((part): ReadType['bodies'][number] => {
      const data = parts?.get(part);
      if (data instanceof Element) return [part, readBody(reading, data, [section, name, part])];
      reading.unresolved(element, data, `${name} is left out, as its ${part} is not known`);
      return [part, undefined];
    });
    types.push({ section, name, element, bodies });
  }

  const dataTypes = elements.filter(isMessage);
  for (const attribute of dataTypes.flatMap(({ attributes }) => attributes))
    asMessage.add(attribute.target('type'));
  for (const element of dataTypes) {
    const isOnlyPart = asPart.has(element) && !asMessage.has(element) && element.owner?.name !== 'msg';
    if (isOnlyPart) continue;
    const { name } = element;
    reading.place(['msgs', name], element);
    types.push({
      section: 'msgs',
      name,
      element,
      bodies: [['message', readBody(reading, element, ['msgs', name, 'message'])]],
    });
  }

  const sections = {
    msgs: new Map<string, object>(),
    srvs: new Map<string, object>(),
    actions: new Map<string, object>(),
  };
  for (const { section, name, element, bodies } of wholeTypes(reading, types)) {
    if (sections[section].has(name))
      reading.error(element.at, `${name} is defined twice`, 'rename one in Papyrus');
    sections[section].set(name, Object.fromEntries(bodies));
  }
  return Object.fromEntries(
    Object.entries(sections).flatMap(([section, named]) =>
      named.size > 0 ? [[section, Object.fromEntries(named)]] : [],
    ),
  );
}

/** Without those that lack a part, and those that hold one which is left out. */
function wholeTypes(reading: Reading, types: readonly ReadType[]): ReadType[] {
  const holders = new Map<string | undefined, ReadType[]>();
  for (const type of types)
    for (const nested of type.bodies
      .flatMap(([, body]) => body?.fields ?? [])
      .map((field) => nestedType(field.type)))
      if (!holders.get(nested)?.push(type)) holders.set(nested, [type]);
  const lost = new Set(types.filter(({ bodies }) => bodies.some(([, body]) => !body)));
  for (const { section, name } of lost) {
    if (section !== 'msgs') continue;
    for (const holder of holders.get(`${packageOf(reading.document)}/msg/${name}`) ?? []) {
      if (!lost.has(holder))
        reading.warn(holder.element.at, `${holder.name} is left out, as it holds a ${name}`);
      lost.add(holder);
    }
  }
  return types.filter((type) => !lost.has(type));
}

function readBody(reading: Reading, data: Element, path: Path): Body | undefined {
  const fields: Field[] = [];
  const constants: Constant[] = [];
  const enumerations = new Set<Element>();
  const addConstant = (constant: Constant, element: Element): void => {
    reading.place([...path, 'constants', constants.push(constant) - 1], element);
  };
  let isWhole = true;
  for (const attribute of data.attributes) {
    const { name, description } = attribute;
    const known = typeOfAttribute(attribute);
    if (!known) {
      reading.unresolved(
        attribute,
        attribute.target('type'),
        `${data.name} is left out, as the type of ${name} is not known`,
      );
      isWhole = false;
      continue;
    }
    const type = known.base + known.suffix;
    const { value, unit = known.unit } =
      quantityOf(attribute.all('defaultValue')[0], type, known.enumeration) ?? {};
    if (known.enumeration) enumerations.add(known.enumeration);
    if (attribute.text('isStatic') === 'true' && value !== undefined)
      addConstant({ name, type, value, unit, description }, attribute);
    else
      reading.place(
        [...path, 'fields', fields.push({ name, type, default: value, unit, description }) - 1],
        attribute,
      );
  }
  // ROS has no enumerations, so their literals are constants of the messages that use them.
  for (const enumeration of enumerations)
    for (const literal of enumeration.all('ownedLiteral')) {
      const name = constantName(enumerations.size > 1 ? `${enumeration.name}_${literal.name}` : literal.name);
      addConstant(
        { name, type: 'int32', value: numberOfLiteral(literal), description: literal.description },
        literal,
      );
    }
  if (!isWhole) return undefined;
  return { description: data.description, fields, ...(constants.length > 0 && { constants }) };
}

function constantName(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|\W+/g, '_').toUpperCase();
}
