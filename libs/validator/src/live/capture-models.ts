import {
  FORMAT,
  NO_VERSION,
  expandName,
  isBuiltInParameter,
  isConfigured,
  literally,
  mapTexts,
  own,
  type Artifact,
  type Entry,
  type Finding,
  type LiveGraph,
  type LiveParameter,
  type Parameter,
  type Port,
  type PortKind,
  type RosVersion,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import type { Identity } from './identify.ts';
import { ownNames, portModel, relativeName } from './own-names.ts';
import { placeArtifact, valuesToGive } from './place-artifact.ts';
import { recognise } from './recognise.ts';

export interface CaptureOptions {
  /** Of the system, and of the package that holds it. */
  name: string;
  /** Whether a node's model goes in the package that its program is from, so that a launch file can start it. */
  isSplit: boolean;
  /** Whether to model even the nodes that the catalog has. */
  isStandalone: boolean;
}

export interface Capture {
  /** The first has the system. */
  entries: Entry[];
  /** What each running node was taken for. */
  nodes: { name: string; from: string; inCatalog: boolean }[];
  findings: Finding[];
}

export function captureModels(graph: LiveGraph, identities: readonly Identity[], options: CaptureOptions): Capture {
  const { ros } = graph;
  const packages = new Map([[options.name, new Map<string, Artifact>()]]);
  const nodes = new Map<string, SystemNode>();
  const capture: Capture = { entries: [], nodes: [], findings: [] };

  function modelled(identity: Identity): SystemNode {
    const { live, program } = identity;
    const home = options.isSplit ? program?.package : undefined;
    const artifacts = packages.get(home ?? options.name) ?? new Map<string, Artifact>();
    packages.set(home ?? options.name, artifacts);
    const { artifact, remap } = artifactOf(identity, ros);
    const wanted = home && program ? program.executable : live.name.slice(0, 120);
    const key = freeName(wanted, (each) => {
      const { executable, ...other } = artifacts.get(each) ?? artifact;
      return textOf(other) === textOf(artifact);
    });
    artifacts.set(key, home && key !== wanted ? { ...artifact, executable: wanted } : artifact);
    return {
      from: `${home ?? options.name}.${key}`,
      namespace: live.namespace === '/' ? undefined : live.namespace,
      remap,
      parameters: valuesToGive(identity, new Map()),
    };
  }

  for (const identity of identities) {
    const { live, program, evidence } = identity;
    const { found, misfit } = (options.isStandalone ? undefined : recognise(identity, graph)) ?? {};
    const used = misfit === undefined || evidence === 'told' ? found : undefined;
    if (found && misfit !== undefined)
      capture.findings.push({
        rule: 'live-misfit',
        severity: 'warning',
        message: `${live.fullName} is ${found.entry.name}.${found.name}, but departs from the catalog's model${used ? '' : ', so it gets its own'}`,
        details: [misfit],
      });
    const written = used ? placeArtifact(identity, used, ros).written : modelled(identity);
    const key = freeName(live.name, (each) => !nodes.has(each));
    nodes.set(key, { ...written, name: key === live.name ? undefined : live.name, args: program?.args.map(literally) });
    capture.nodes.push({ name: live.fullName, from: written.from, inCatalog: used !== undefined });
  }

  const values = Object.fromEntries(
    [...graph.globalParameters].map(([name, value]): [string, Value] => [name, mapTexts(value, literally)]),
  );
  const system = { nodes: Object.fromEntries(nodes), parameterSources: graph.globalParameters.size > 0 ? [{ values }] : [] };
  capture.entries = [...packages].map(([name, artifacts]) => ({
    format: FORMAT,
    name,
    version: NO_VERSION,
    ros,
    artifacts: Object.fromEntries(artifacts),
    systems: name === options.name ? { [name]: system } : {},
  }));
  return capture;
}

function textOf(artifact: Artifact): string {
  return JSON.stringify(artifact, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

function freeName(wanted: string, isFree: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; !isFree(name); count++) name = `${wanted}_${count}`;
  return name;
}

/** A running value may be the system's, so it is never taken for a default. */
export function parameterModel({ type, isDynamic, range, readOnly, description }: LiveParameter): Parameter {
  return { type: isDynamic ? '*' : type, range, readOnly, description };
}

function artifactOf(identity: Identity, ros: RosVersion): { artifact: Artifact; remap: Record<string, string> } {
  const { live } = identity;
  const ports: Partial<Record<PortKind, Record<string, Port>>> = {};
  const remap = new Map<string, string>();
  const running = new Set(live.ports.map(({ name }) => name));
  for (const port of live.ports) {
    const [first = port.name, rival] = ownNames(port, identity, ros);
    const isUsable = rival === undefined && !running.has(expandName(first, live));
    const name = isUsable ? first : relativeName(port.name, live, ros);
    if (isUsable) remap.set(name, identity.remap.get(name) ?? port.name);
    const earlier = own(ports[port.kind], name);
    const isOtherType = earlier && ![earlier.type, ...(earlier.otherTypes ?? [])].includes(port.type);
    const model = isOtherType ? { ...earlier, otherTypes: [...(earlier.otherTypes ?? []), port.type] } : earlier;
    ports[port.kind] = { ...ports[port.kind], [name]: model ?? portModel(port, ros) };
  }
  const parameters = [...(live.parameters ?? [])]
    .filter(([name]) => !isBuiltInParameter(name))
    .map(([name, parameter]) => [ros === 1 ? name.replaceAll('.', '/') : name, parameterModel(parameter)] as const);
  return {
    artifact: {
      node: identity.hasOwnName || !identity.program ? live.name : undefined,
      lifecycle: live.lifecycle || undefined,
      partial: !live.parameters || !isConfigured(live) || undefined,
      ...ports,
      parameters: Object.fromEntries(parameters),
    },
    remap: Object.fromEntries(remap),
  };
}
