import {
  LIMITS,
  PORT_KINDS,
  artifactsOf,
  current,
  didYouMean,
  entriesOfEitherRos,
  expandName,
  findArtifacts,
  parseFromFile,
  isOwner,
  isUnknown,
  portKinds,
  showList,
  splitFrom,
  splitMember,
  suggest,
  systemsOf,
  variablesIn,
  KEY,
  type GraphNode,
  type Path,
  type PortKind,
} from '@roscatalog/models';
import { ownParts, type Rule } from './rule.ts';

export const unknownNode: Rule = {
  name: 'unknown-node',
  severity: 'error',
  purpose: "A node's `from` names exactly one artifact.",
  checkSystem({ entry, catalog, graph }, report) {
    for (const {
      written: { from },
      package: pkg,
      path,
    } of ownParts(graph.nodes).filter(({ found }) => !found)) {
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
    for (const node of ownParts(graph.nodes)) {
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
    for (const node of ownParts(graph.nodes)) {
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
    for (const { from, path } of ownParts(graph.subsystems).filter(({ found }) => !found)) {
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
    const cycle = graph.subsystems.find(({ skipped }) => skipped === 'cycle');
    const beyond = graph.subsystems.find(({ skipped }) => skipped === 'limit');
    const rootOf = ({ within, path }: { within: readonly string[]; path: Path }): Path =>
      within[0] ? ['subSystems', within[0]] : path;
    if (cycle)
      report(
        rootOf(cycle),
        `${cycle.from} contains itself, through ${cycle.id}`,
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
    if (system.fromFile === undefined || parseFromFile(system.fromFile)) return;
    report(
      ['fromFile'],
      `${system.fromFile} is not a launch file in a package`,
      'write it like my_package/launch/robot.launch.py',
    );
  },
};

export const unknownArgument: Rule = {
  name: 'unknown-argument',
  severity: 'error',
  purpose: '`$(var name)` names an argument of the system, and a subsystem is given only its own.',
  checkSystem({ system, graph }, report) {
    for (const { id, path, found } of ownParts(graph.subsystems)) {
      // The arguments of a launch file that is only named are not known.
      if (!found || (found.system.fromFile && !found.system.arguments)) continue;
      const known = Object.keys(found.system.arguments ?? {});
      for (const name of Object.keys(system.subSystems?.[id]?.arguments ?? {}).filter(
        (each) => !known.includes(each),
      )) {
        report(
          [...path, 'arguments', name, KEY],
          `${id} has no argument ${name}`,
          suggest(name, known) ?? 'remove it',
        );
      }
    }
    const declared = Object.keys(system.arguments ?? {});
    const visit = (data: unknown, path: Path): void => {
      if (typeof data === 'string' && path.at(-1) !== 'description') {
        for (const name of variablesIn(data).filter((each) => !declared.includes(each))) {
          report(
            path,
            `the system has no argument ${name}`,
            didYouMean(name, declared) ?? 'declare it under arguments',
          );
        }
      } else if (typeof data === 'object' && data !== null) {
        for (const [key, item] of Object.entries(data)) visit(item, [...path, key]);
      }
    };
    visit(system, []);
  },
};
