import {
  PORT_KINDS,
  artifactOfNode,
  bindArguments,
  entriesFor,
  entriesOfEitherRos,
  nestedType,
  partsOf,
  portsOf,
  showPortName,
  systemOfSubsystem,
  typeNamed,
  typesOfPort,
  type Catalog,
  type Entry,
  type NamedPort,
  type PageSubject,
} from '@roscatalog/models';

export interface Reference {
  user: PageSubject;
  target: PageSubject;
  /** What the target is to its user: the `publisher` of `scan`, or the `field` called `header`. */
  role: string;
  name: string;
  port?: NamedPort;
}

/** Only a system can reach into the other version of ROS. */
export function packageNamed(name: string, user: Entry, catalog: Catalog): PageSubject | undefined {
  const [entry] = (user.systems ? entriesOfEitherRos : entriesFor)(name, user, catalog);
  return entry && { kind: 'package', entry };
}

/** All that the subject names and the catalog has. */
export function referencesOf(user: PageSubject, catalog: Catalog): Reference[] {
  const { entry } = user;
  const to = (target: PageSubject | undefined, role: string, name: string, port?: NamedPort): Reference[] =>
    target ? [{ user, target, role, name, port }] : [];

  switch (user.kind) {
    case 'package':
      return Object.keys(entry.dependencies ?? {}).flatMap((name) =>
        to(packageNamed(name, entry, catalog), 'dependency', name),
      );
    case 'type':
      return partsOf(user.type)
        .flatMap(([, { fields = [] }]) => fields)
        .flatMap(({ name, type }) => to(typeNamed(nestedType(type) ?? '', entry, catalog), 'field', name));
    case 'node':
    case 'plugin':
      return portsOf(user.kind === 'node' ? user.artifact : user.plugin).flatMap((port) =>
        typesOfPort(port).flatMap((type) =>
          to(typeNamed(type, entry, catalog), PORT_KINDS[port.kind].noun, showPortName(port), port),
        ),
      );
    case 'system': {
      const holder = { entry, system: user.system, arguments: bindArguments(user.system, new Map()) };
      return [
        ...Object.entries(user.system.nodes ?? {}).flatMap(([name, node]) => {
          const found = artifactOfNode(node, holder, catalog);
          return to(found && { kind: 'node', ...found }, 'node', name);
        }),
        ...Object.entries(user.system.subSystems ?? {}).flatMap(([name, subsystem]) => {
          const { found } = systemOfSubsystem(subsystem, holder, catalog);
          return to(found && { kind: 'system', ...found }, 'subsystem', name);
        }),
      ];
    }
  }
}
