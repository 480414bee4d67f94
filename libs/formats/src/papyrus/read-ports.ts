import type { Artifact, Path, Port } from '@roscatalog/models';
import type { Pattern } from './library.ts';
import type { Reading } from './reading.ts';
import { serviceDefinitionOf, type ServiceDefinition } from './service-definition.ts';
import type { Element, Target } from './xmi.ts';

/** Where a port goes that provides a pattern, and one that requires it. To provide Send is to receive. */
const SECTIONS = {
  push: ['publishers', 'subscribers'],
  event: ['publishers', 'subscribers'],
  send: ['subscribers', 'publishers'],
  query: ['serviceservers', 'serviceclients'],
  action: ['actionservers', 'actionclients'],
} as const satisfies Record<Pattern, unknown>;

type Section = (typeof SECTIONS)[Pattern][number];

interface PortUse extends ServiceDefinition {
  section?: Section | undefined;
  /** The element that refers to the service definition, and that definition. */
  reference: [holder: Element, target: Target | undefined];
}

/** A port's type is a class that realises or uses one service definition. */
export function useOf(port: Element): PortUse {
  const service = port.element('type');
  if (!service) return { reference: [port, port.target('type')] };
  const [realization] = service.all('interfaceRealization');
  const holder =
    realization ??
    service.document.elements.find((each) => each.kind === 'Usage' && each.element('client') === service);
  const target = holder?.target('contract') ?? holder?.target('supplier');
  const definition = serviceDefinitionOf(target);
  const isProvided = (realization !== undefined) !== (port.text('isConjugated') === 'true');
  const section = definition.pattern && SECTIONS[definition.pattern][isProvided ? 0 : 1];
  return { ...definition, section, reference: [holder ?? port, target] };
}

export function readPorts(
  reading: Reading,
  component: Element,
  path: Path,
): Pick<Artifact, Section | 'partial'> {
  const sections = new Map<Section, Map<string, Port>>();
  let isPartial = false;
  for (const port of component.attributes.filter(({ kind }) => kind === 'Port')) {
    const { name, description } = port;
    const { section, pattern, type, reference } = useOf(port);
    if (!section) {
      reading.unresolved(
        ...reference,
        `the port ${name} is left out, as its service definition is not known`,
      );
      isPartial = true;
      continue;
    }
    if (type === undefined) reading.unresolved(...reference, `the type of the port ${name} is not known`);
    const ports = sections.get(section) ?? new Map<string, Port>();
    if (ports.has(name))
      reading.error(port.at, `${component.name} has two ports called ${name}`, 'rename one in Papyrus');
    sections.set(
      section,
      ports.set(name, {
        type: type ?? '*',
        pattern: pattern === 'action' ? undefined : pattern,
        description,
      }),
    );
    reading.place([...path, section, name], port);
  }
  return {
    ...Object.fromEntries([...sections].map(([section, ports]) => [section, Object.fromEntries(ports)])),
    ...(isPartial && { partial: true }),
  };
}
