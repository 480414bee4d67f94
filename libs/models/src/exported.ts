import type { Catalog, FoundSystem } from './catalog.ts';
import { typeHash } from './hash/type-hash.ts';
import { mapValues } from './records.ts';
import { launchedNodes, resolve } from './resolve/resolve.ts';
import type { Entry } from './schemas/types.ts';
import type { PageSubject, TaskSubject } from './subject.ts';
import { TYPE_KINDS, typeKinds, type NamedType, type TypeDefinition } from './types.ts';

/** An entry as programs get it: as stored, plus each type's `hash` and each system's `resolved` nodes. */
export function exportEntry(entry: Entry, catalog: Catalog): object {
  const sections = typeKinds.map((kind) => {
    const { section } = TYPE_KINDS[kind];
    const types: Record<string, TypeDefinition> | undefined = entry[section];
    return [
      section,
      types &&
        mapValues(types, (definition, name) =>
          exportType({ package: entry.name, kind, name, definition }, entry, catalog),
        ),
    ] as const;
  });
  const systems =
    entry.systems &&
    mapValues(entry.systems, (system, name) => exportSystem({ entry, name, system }, catalog));
  return { ...entry, ...Object.fromEntries(sections), systems };
}

/** A package as `exportEntry` gives it, or one part of it together with where that is from. */
export function exportSubject(subject: PageSubject | TaskSubject, catalog: Catalog): object {
  const { entry } = subject;
  const from = { package: entry.name, version: entry.version, ros: entry.ros };
  switch (subject.kind) {
    case 'package':
      return exportEntry(entry, catalog);
    case 'node':
      return { kind: 'node', name: subject.name, ...from, ...subject.artifact };
    case 'plugin':
      return { kind: 'plugin', name: subject.name, ...from, ...subject.plugin };
    case 'system':
      return { kind: 'system', name: subject.name, ...from, ...exportSystem(subject, catalog) };
    case 'task':
      return { kind: 'task', name: subject.name, ...from, ...subject.task };
    case 'type':
      return {
        kind: TYPE_KINDS[subject.type.kind].noun,
        name: subject.type.name,
        ...from,
        ...exportType(subject.type, entry, catalog),
      };
  }
}

function exportType(type: NamedType, entry: Entry, catalog: Catalog): object {
  return { ...type.definition, hash: typeHash(type, entry, catalog) ?? null };
}

function exportSystem(found: FoundSystem, catalog: Catalog): object {
  const graph = resolve(found, new Map(), catalog);
  const inProcess = new Set(graph.processes.flatMap(({ nodes }) => nodes));
  const nodes = launchedNodes(graph).map((node) => ({
    // A launch file may name a program by its path, and no package.
    package: node.isFromLaunchFile && node.written.from.startsWith('*.') ? null : node.package,
    ...(node.plugin && (node.executable === null || inProcess.has(node))
      ? { plugin: node.plugin }
      : { executable: node.executable }),
    name: node.isNamed ? node.name : null,
    namespace: node.launchNamespace,
    remap: Object.fromEntries(node.remap),
    parameters: Object.fromEntries(
      [...node.parameters].filter(([name]) => !node.origins.get(name)?.isFromWords),
    ),
  }));
  return { ...found.system, resolved: { nodes } };
}
