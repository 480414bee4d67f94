import {
  PORT_KINDS,
  count,
  groupBy,
  joinNames,
  loadNotes,
  loadedBy,
  ownersIn,
  placementNotes,
  portsOf,
  processMatesOf,
  showSubject,
  type Artifact,
  type Entry,
  type FoundArtifact,
  type Graph,
  type PageSubject,
  type PluginSubject,
} from '@roscatalog/models';
import { currentDistros, type Site } from '../site/load-site.ts';
import { latestPathOf } from '../site/paths.ts';
import { baseKey, interfaceOf } from '../site/plugin-links.ts';
import { linesCell, linkCell, nameCell, sourceCell, typeCell, type Row, type Span } from './cells.ts';

/** Each of them once, in the version that goes with the page's distro. */
function besides(page: PageSubject, subjects: readonly PageSubject[] = [], { catalog }: Site): PageSubject[] {
  const distros = currentDistros(page.entry, catalog);
  const fitting = subjects.filter(({ entry }) => {
    const theirs = currentDistros(entry, catalog);
    if (entry.name === page.entry.name) return entry === page.entry;
    return distros.length === 0 || theirs.length === 0 || theirs.some((each) => distros.includes(each));
  });
  return [...groupBy(fitting, latestPathOf).values()].map(([first]) => first);
}

export function loadRows(host: PageSubject, artifact: Artifact, site: Site): Row[] {
  return [...groupBy(artifact.loads ?? [], ({ base }) => base)].map(([base, loads]) => {
    const plugins = besides(host, site.bases.plugins.get(baseKey(host, base)), site);
    return {
      'Base class': nameCell(base),
      Which: [...new Set(loads.map((load) => loadNotes(load, artifact).join('; ')))].join('\n\n'),
      'In this catalog':
        plugins.length > 0
          ? {
              lines: plugins.map((each) => linkCell(each, showSubject(each))),
              summary: count(plugins.length, 'plugin'),
              above: 8,
            }
          : 'none',
      Source: sourceCell(loads[0].at, host.entry),
    };
  });
}

export function hostRows(page: PluginSubject, site: Site): Row[] {
  const key = baseKey(page, page.plugin.base);
  return besides(page, site.bases.hosts.get(key), site).map((host) => {
    const artifact = interfaceOf(host) ?? {};
    const loads = (artifact.loads ?? []).filter(({ base }) => baseKey(host, base) === key);
    return {
      Host: linkCell(host, showSubject(host)),
      Which: [...new Set(loads.map((load) => loadNotes(load, artifact).join('; ')))].join('\n\n'),
    };
  });
}

export function processMateRows(node: FoundArtifact): Row[] {
  return processMatesOf(node).map((mate) => ({
    Model: linkCell({ kind: 'node', ...mate }, mate.name),
    'Node name': mate.artifact.node && nameCell(mate.artifact.node),
    Runs: placementNotes(mate.artifact).join('; '),
  }));
}

export function treeNodeRows(entry: Entry, { catalog }: Site): Row[] {
  return ownersIn(entry, 'treeNodes').map(({ name, artifact }) => ({
    Tag: nameCell(name),
    Ports: linesCell(
      portsOf(artifact).map((port): Span[] => [
        { as: 'literal', text: `${PORT_KINDS[port.kind].noun} ` },
        ...nameCell(`${port.name} `),
        ...typeCell(port.type, entry, catalog),
      ]),
    ),
    Source: sourceCell(artifact.at, entry),
  }));
}

export function loadedPluginRows({ nodes }: Graph): Row[] {
  return nodes.flatMap((node) =>
    loadedBy(node).map(({ instance, name, base, found }) => ({
      Node: nameCell(joinNames(node.namespace, node.name)),
      Instance: instance && nameCell(instance),
      Plugin: linkCell(found && { kind: 'plugin', ...found }, name),
      'Base class': nameCell(base),
    })),
  );
}
