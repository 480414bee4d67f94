import { SAFE_NAMES } from './names.ts';
import { findArtifacts, splitFrom, type Catalog } from './catalog.ts';
import { nestedType } from './field-type.ts';
import type { Path } from './places.ts';
import { portOwnersOf } from './plugin-classes.ts';
import { portsOf, typesOfPort, PORT_KINDS } from './ports.ts';
import { mapValues } from './records.ts';
import { isOwner, splitMember } from './resolve/place-node.ts';
import type { Entry, SystemNode } from './schemas/types.ts';
import { TYPE_KINDS, parseTypeName, partsOf, typesOf, type TypeKind } from './types.ts';

export interface TypeReference {
  type: string;
  /** The kind of type that this place needs. */
  kind: TypeKind;
  path: Path;
}

/** Every place where the entry's fields and ports name a type. */
export function typeReferences(entry: Entry): TypeReference[] {
  const ofFields = typesOf(entry).flatMap((owner) =>
    partsOf(owner).flatMap(([part, { fields = [] }]) =>
      fields.flatMap((field, index): TypeReference[] => {
        const type = nestedType(field.type);
        const path = [TYPE_KINDS[owner.kind].section, owner.name, part, 'fields', index, 'type'];
        return type === undefined ? [] : [{ type, kind: 'msg', path }];
      }),
    ),
  );
  const ofPorts = portOwnersOf(entry).flatMap(({ section, name, artifact }) =>
    portsOf(artifact).flatMap((port) => {
      const reference = (type: string, ...key: Path): TypeReference => ({
        type,
        kind: PORT_KINDS[port.kind].typeKind,
        path: [section, name, port.kind, port.name, ...key],
      });
      return [
        reference(port.type, 'type'),
        ...(port.otherTypes ?? []).map((type, index) => reference(type, 'otherTypes', index)),
        ...(port.cases ?? []).flatMap(({ type }, index) =>
          type === undefined || type.includes('$(') || typesOfPort(port).includes(type)
            ? []
            : reference(type, 'cases', index, 'type'),
        ),
      ];
    }),
  );
  return [...ofFields, ...ofPorts];
}

export interface PackageReference {
  package: string;
  /** The type or the `from` in which the package is named. */
  written: string;
  path: Path;
}

/** Every place where the entry needs another package's types, nodes or systems. */
export function packageReferences(entry: Entry): PackageReference[] {
  const ofTypes = typeReferences(entry).flatMap(({ type, path }) => {
    const name = parseTypeName(type);
    return name ? [{ package: name.package, written: type, path }] : [];
  });
  const ofSystems = Object.entries(entry.systems ?? {}).flatMap(([systemName, system]) =>
    (['nodes', 'subSystems'] as const).flatMap((section) =>
      Object.entries<{ from: string }>(system[section] ?? {})
        .filter(
          ([, { from }]) =>
            !Object.hasOwn(entry.systems ?? {}, from) && SAFE_NAMES.package.test(splitFrom(from).package),
        )
        .map(([name, { from }]) => ({
          package: splitFrom(from).package,
          written: from,
          path: ['systems', systemName, section, name, 'from'],
        })),
    ),
  );
  return [...ofTypes, ...ofSystems].filter((reference) => reference.package !== entry.name);
}

/** Lists every package that a model refers to among its dependencies. What a launch file starts is for package.xml to list. */
export function withImpliedDependencies(entry: Entry): Entry {
  const written = Object.entries(entry.systems ?? {}).filter(([, { launchFile }]) => !launchFile);
  const implied = Object.fromEntries(
    packageReferences({ ...entry, systems: Object.fromEntries(written) }).map((reference) => [
      reference.package,
      '*',
    ]),
  );
  return { ...entry, dependencies: { ...implied, ...entry.dependencies } };
}

/** Rewrites RosTooling's `package.node` and `artifact::port` in our terms, wherever the catalog has the node. */
export function withPlainReferences(entry: Entry, catalog: Catalog): Entry {
  const rewrite = (node: SystemNode): SystemNode => {
    const [found, rival] = findArtifacts(node.from, entry, catalog);
    if (!found || rival) return node;
    const plain = (reference: string): string => {
      const { owner, name } = splitMember(reference);
      return isOwner(owner, found) ? name : reference;
    };
    return {
      ...node,
      from: `${found.entry.name}.${found.name}`,
      interfaces: mapValues(node.interfaces ?? {}, (ports) => mapValues(ports, plain)),
      parameters: Object.fromEntries(
        Object.entries(node.parameters ?? {}).map(([name, value]) => [plain(name), value]),
      ),
    };
  };
  const systems = mapValues(entry.systems ?? {}, (system) =>
    system.launchFile ? system : { ...system, nodes: mapValues(system.nodes ?? {}, rewrite) },
  );
  return { ...entry, systems };
}
