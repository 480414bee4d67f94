import type { Connection, Path, System, SystemNode, Value } from '@roscatalog/models';
import { entriesOf, unitOf, valueFor } from './read-parameters.ts';
import { useOf } from './read-ports.ts';
import { packageOf, type Reading } from './reading.ts';
import type { Element } from './xmi.ts';

/** A launch file that lacked a node or a connection would fail in silence, so what cannot be resolved is an error. */
export function readSystem(reading: Reading, system: Element, path: Path): System {
  const nodes = new Map<string, SystemNode>();
  const names = new Map<Element | undefined, string>();
  for (const instance of system.attributes.filter(({ kind }) => kind !== 'Port')) {
    const component = instance.element('type');
    if (!component?.stereotype('ComponentDefinition')) {
      reading.unresolved(
        instance,
        instance.target('type'),
        `the component of ${instance.name} is not known`,
        true,
      );
      continue;
    }
    const name = reading.freeName(instance.name, instance, nodes);
    reading.place([...path, 'nodes', name], instance);
    names.set(instance, name);
    nodes.set(name, {
      from: `${packageOf(component.document)}.${component.name}`,
      description: instance.description,
      parameters: readOverrides(reading, instance, component, [...path, 'nodes', name, 'parameters']),
    });
  }

  const connections: Connection[] = [];
  for (const connector of system.all('ownedConnector')) {
    const ends = connector.all('end').map((end) => readEnd(reading, end, connector, names));
    if (ends.includes(undefined)) continue;
    const [from, to, more] = ends
      .flatMap((end) => end ?? [])
      .sort((a, b) => Number(b.sends) - Number(a.sends));
    if (from && to && !more)
      reading.place(
        [...path, 'connections', connections.push({ from: from.name, to: to.name }) - 1],
        connector,
      );
    else
      reading.error(
        connector.at,
        `the connector ${connector.name} does not have two ends`,
        'draw it again in Papyrus',
      );
  }
  return { description: system.description, nodes: Object.fromEntries(nodes), connections };
}

function readEnd(
  reading: Reading,
  end: Element,
  connector: Element,
  names: ReadonlyMap<Element | undefined, string>,
): { name: string; sends: boolean } | undefined {
  const [instance, port] = [end.element('partWithPort'), end.element('role')];
  const node = names.get(instance);
  if (port && node !== undefined)
    return { name: `${node}/${port.name}`, sends: /publishers|servers/.test(useOf(port).section ?? '') };
  if (port && end.target('partWithPort') === undefined)
    reading.warn(
      end.at,
      `the connector ${connector.name} is left out: it ends at the system's own port ${port.name}`,
    );
  // An instance with no component is reported already.
  else if (!instance || node !== undefined)
    reading.unresolved(
      end,
      end.target(instance ? 'role' : 'partWithPort'),
      `an end of ${connector.name} is not known`,
      true,
    );
  return undefined;
}

/** An instance's default value is an instance specification, with a slot for each parameter that it overrides. */
function readOverrides(
  reading: Reading,
  instance: Element,
  component: Element,
  path: Path,
): Record<string, Value> | undefined {
  const entries = entriesOf(component);
  const values = new Map<string, Value>();
  const holders = new Set(instance.all('defaultValue'));
  for (const holder of holders) {
    const specification = holder.element('instance');
    if (!specification)
      reading.unresolved(
        holder,
        holder.target('instance'),
        `the values of ${instance.name} are not known`,
        true,
      );
    for (const slot of specification?.all('slot') ?? []) {
      const entry = slot.element('definingFeature');
      if (!entry || !entries.includes(entry)) {
        // The slots may lie one level down, in a value for the whole set of parameters.
        if (entry?.element('type')?.stereotype('Parameter'))
          for (const each of slot.all('value')) holders.add(each);
        else
          reading.unresolved(
            slot,
            slot.target('definingFeature'),
            `a parameter of ${instance.name} is not known`,
            true,
          );
        continue;
      }
      const quantities = slot.all('value').flatMap((each) => valueFor(entry, each) ?? []);
      const [first, second] = quantities;
      if (!first) continue;
      const unit = unitOf(entry);
      if (unit !== undefined && first.unit !== undefined && first.unit !== unit)
        reading.error(
          slot.at,
          `${entry.name} is in ${unit}, but this value is in ${first.unit}`,
          `give it in ${unit}`,
        );
      reading.place([...path, entry.name], slot);
      values.set(entry.name, second ? quantities.map(({ value }) => value) : first.value);
    }
  }
  return values.size > 0 ? Object.fromEntries(values) : undefined;
}
