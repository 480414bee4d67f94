import {
  LIMITS,
  PORT_KINDS,
  artifactsOf,
  current,
  entriesOfEitherRos,
  expandName,
  findArtifacts,
  parseFromFile,
  isOwner,
  isUnknown,
  launchedNodes,
  portKinds,
  showList,
  splitFrom,
  splitMember,
  suggest,
  systemsOf,
  KEY,
  type GraphNode,
  type GraphSubsystem,
  type Path,
  type PortKind,
} from '@roscatalog/models';
import { checkIncludedFile, checkLaunchedNode } from './launched.ts';
import { ownParts, type Rule } from './rule.ts';

export const unknownNode: Rule = {
  name: 'unknown-node',
  severity: 'error',
  purpose: "A node's `from` names exactly one artifact.",
  checkSystem(context, report) {
    const { entry, catalog, graph } = context;
    for (const node of ownParts(graph.nodes).filter(({ found, role }) => !found && role !== 'controller')) {
      const { written, package: pkg, path } = node;
      const { from } = written;
      if (node.isFromLaunchFile || from.includes('$(') || isUnknown(from)) {
        checkLaunchedNode(node, context, report);
        continue;
      }
      const entries = entriesOfEitherRos(pkg, entry, catalog);
      const rivals = findArtifacts(from, entry, catalog).map(({ name }) => `${pkg}.${name}`);
      const known = current(entries, 'artifacts')
        .flatMap(artifactsOf)
        .map(({ name }) => `${pkg}.${name}`);
      if (rivals.length > 1)
        report(
          [...path, 'from'],
          `${from} is the node name of several artifacts`,
          `write one of ${showList(rivals)}`,
        );
      else if (entries.length > 0)
        report(
          [...path, 'from'],
          `${pkg} has no node ${splitFrom(from).member}`,
          suggest(from, known) ?? `the catalog holds no nodes of ${pkg}: add a model of them`,
        );
    }
  },
};

function interfacesOf(node: GraphNode): { kind: PortKind; label: string; reference: string; path: Path }[] {
  return portKinds.flatMap((kind) =>
    Object.entries(node.written.interfaces?.[kind] ?? {}).map(([label, reference]) => ({
      kind,
      label,
      reference,
      path: [...node.path, 'interfaces', kind, label],
    })),
  );
}

export const unknownPort: Rule = {
  name: 'unknown-port',
  severity: 'error',
  purpose: "An interface names one of its node's own ports, of the kind that it says.",
  checkSystem({ graph }, report) {
    for (const node of ownParts(launchedNodes(graph))) {
      const { found, ports, id } = node;
      if (!found) continue;
      for (const { kind, reference, path } of interfacesOf(node)) {
        const { owner, name } = splitMember(reference);
        const names = ports.filter((port) => port.kind === kind).flatMap((port) => [port.key, port.name]);
        const other = ports.find((port) => port.name === name);
        if (!isOwner(owner, found)) {
          report(
            path,
            `${reference} is a port of another node: ${id} runs ${found.name}`,
            `move the interface, or write ${found.name}::${name}`,
          );
        } else if (!names.includes(name)) {
          const hint = other
            ? `${name} is its ${PORT_KINDS[other.kind].noun}`
            : (suggest(name, [...new Set(names)]) ?? 'remove the interface');
          report(path, `${id} has no ${PORT_KINDS[kind].noun} ${name}`, hint);
        }
      }
    }
  },
};

export const renameConflict: Rule = {
  name: 'rename-conflict',
  severity: 'warning',
  purpose: 'Ports of one node that share a name are not renamed apart, which a remapping cannot do.',
  checkSystem({ graph }, report) {
    for (const node of ownParts(launchedNodes(graph))) {
      const labels = new Map<string, string>();
      for (const { label, reference, path } of interfacesOf(node)) {
        if (isUnknown(reference)) continue;
        const port = expandName(splitMember(reference).name, node);
        const first = labels.get(port) ?? label;
        labels.set(port, first);
        if (first !== label)
          report(
            [...path, KEY],
            `${node.id} uses the one name ${port} for both ${first} and ${label}`,
            'a remapping renames both, so give them one interface name',
          );
      }
    }
  },
};

export const unknownSubsystem: Rule = {
  name: 'unknown-subsystem',
  severity: 'error',
  purpose: "A subsystem's `from` names a system.",
  checkSystem({ entry, catalog, graph }, report) {
    for (const subsystem of ownParts(graph.subsystems).filter(({ found }) => !found)) {
      const { from, path, file } = subsystem;
      if (file !== undefined) checkIncludedFile(subsystem, { entry, catalog }, report);
      if (file !== undefined || isUnknown(from)) continue;
      const { package: pkg } = splitFrom(from);
      const entries = entriesOfEitherRos(pkg, entry, catalog);
      const known = entries.flatMap(systemsOf).map(({ name }) => `${pkg}.${name}`);
      if (entries.length > 0)
        report(
          [...path, 'from'],
          `there is no system ${from}`,
          suggest(from, known) ?? `${pkg} has no systems`,
        );
    }
  },
};

export const subsystemCycle: Rule = {
  name: 'subsystem-cycle',
  severity: 'error',
  purpose: 'No system contains itself, or flattens to more than the size limit.',
  checkSystem({ graph }, report) {
    // A launch file may include itself with other arguments, until a condition stops it.
    const isGuarded = ({ id }: GraphSubsystem): boolean =>
      graph.subsystems.some((each) => each.written.if !== undefined && `${id}/`.startsWith(`${each.id}/`));
    const cycle = graph.subsystems.find((each) => each.skipped === 'cycle' && !isGuarded(each));
    const beyond = graph.subsystems.find(({ skipped }) => skipped === 'limit');
    const rootOf = ({ within, path }: { within: readonly string[]; path: Path }): Path =>
      within[0] ? ['subSystems', within[0]] : path;
    if (cycle)
      report(
        rootOf(cycle),
        `${cycle.file ?? cycle.from} contains itself, through ${cycle.id}`,
        'remove one of these subsystems',
      );
    if (beyond)
      report(
        rootOf(beyond),
        `the system has more than ${LIMITS.systemSize} parts or ${LIMITS.nesting} levels`,
        'split it',
      );
  },
};

export const processMember: Rule = {
  name: 'process-member',
  severity: 'error',
  purpose: "A process lists the system's own nodes, and no node is in two processes.",
  checkSystem({ system }, report) {
    const nodes = Object.keys(system.nodes ?? {});
    const homes = new Map<string, string>();
    for (const [name, process] of Object.entries(system.processes ?? {})) {
      for (const [index, member] of (process.nodes ?? []).entries()) {
        const [path, home] = [['processes', name, 'nodes', index], homes.get(member)];
        if (!nodes.includes(member)) report(path, `the system has no node ${member}`, suggest(member, nodes));
        else if (home)
          report(path, `${member} is already in the process ${home}`, 'a node runs in one process');
        homes.set(member, name);
      }
    }
  },
};

export const fromFile: Rule = {
  name: 'from-file',
  severity: 'error',
  purpose: "`fromFile` is a package's name and then the path of a launch file inside it.",
  checkSystem({ system }, report) {
    if (system.fromFile === undefined || system.launchFile || parseFromFile(system.fromFile)) return;
    report(
      ['fromFile'],
      `${system.fromFile} is not a launch file in a package`,
      'write it like my_package/launch/robot.launch.py',
    );
  },
};
