import {
  FORMAT,
  NO_VERSION,
  findPlugin,
  isSameProcess,
  literally,
  mapTexts,
  withImpliedDependencies,
  type Catalog,
  type Artifact,
  type Entry,
  type Finding,
  type FoundArtifact,
  type LiveGraph,
  type PluginClass,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import { HOSTED_FILE, modelController, spawnerOf, withHostedParameters } from './capture-hosted.ts';
import { hostedNodes, type Hosted } from './hosted-nodes.ts';
import type { Identity } from './identify.ts';
import { modelNode } from './model-node.ts';
import { isManagerService, nodeletOf } from './nodelets.ts';
import { placeArtifact, valuesToGive } from './place-artifact.ts';
import { recognise } from './recognise.ts';

export interface CaptureOptions {
  /** Of the system, and of the package that holds it. */
  name: string;
  /** Whether a node's model goes in the package that its program is from, so that a launch file can start it. */
  isSplit: boolean;
  /** Whether to model even the nodes that the catalog has. */
  isStandalone: boolean;
  catalog: Catalog;
}

export interface Capture {
  /** The first has the system. */
  entries: Entry[];
  /** What each running node was taken for. */
  nodes: { name: string; from: string; inCatalog: boolean }[];
  findings: Finding[];
}

export function captureModels(
  graph: LiveGraph,
  identities: readonly Identity[],
  options: CaptureOptions,
): Capture {
  const { ros } = graph;
  const packages = new Map([[options.name, new Map<string, Artifact>()]]);
  const nodes = new Map<string, SystemNode>();
  const capture: Capture = { entries: [], nodes: [], findings: [] };

  // A model of a package has to have the types of that package which are used, and a graph does not tell their fields.
  const typed = new Set(
    graph.nodes.flatMap(({ ports }) =>
      ports.filter((port) => !isManagerService(port)).map(({ type }) => type.split('/', 1).join()),
    ),
  );
  const canBeModelled = (pkg: string): boolean =>
    !typed.has(pkg) || options.catalog.versions(pkg, ros).length > 0;

  function modelled(identity: Identity): SystemNode {
    const { live, program } = identity;
    const pkg = options.isSplit ? program?.package : undefined;
    const home = pkg !== undefined && canBeModelled(pkg) ? pkg : undefined;
    if (pkg !== home)
      capture.findings.push({
        rule: 'live-package',
        severity: 'warning',
        message: `${live.fullName} is from ${pkg ?? ''}, whose types the catalog lacks, so its model goes in ${options.name}`,
        hint: 'for a launch file that starts it, `catalog add` its source and capture again',
      });
    const artifacts = packages.get(home ?? options.name) ?? new Map<string, Artifact>();
    packages.set(home ?? options.name, artifacts);
    const { artifact, remap } = modelNode(identity, ros);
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

  const recognitions = new Map(
    identities.map((identity) => [identity, options.isStandalone ? undefined : recognise(identity, graph)]),
  );
  const usedFor = (identity: Identity): FoundArtifact | undefined => {
    const { found, misfit } = recognitions.get(identity) ?? {};
    return misfit === undefined || identity.evidence === 'told' ? found : undefined;
  };
  const hosted = hostedNodes(identities, usedFor);
  const plugins = new Map<string, PluginClass>();

  function addHosted(identity: Identity, how: Hosted): void {
    const { live } = identity;
    const { controller, host } = how;
    const user: Entry = { format: FORMAT, name: options.name, version: NO_VERSION, ros };
    const inCatalog =
      !controller || (!options.isStandalone && !!findPlugin(controller, user, options.catalog));
    if (controller)
      nodes.set(
        freeName(`spawner_${live.name}`, (each) => !nodes.has(each)),
        spawnerOf(identity, how),
      );
    if (!inCatalog) plugins.set(controller, modelController(identity, controller));
    const maker = usedFor(host);
    capture.nodes.push({
      name: live.fullName,
      from: controller ?? `${maker?.entry.name ?? ''}.${maker?.name ?? ''}`,
      inCatalog,
    });
  }

  for (const identity of identities) {
    const { live, program } = identity;
    const how = hosted.get(identity);
    if (how) {
      addHosted(identity, how);
      continue;
    }
    const [{ found, misfit } = {}, used] = [recognitions.get(identity), usedFor(identity)];
    if (found && misfit !== undefined)
      capture.findings.push({
        rule: 'live-misfit',
        severity: 'warning',
        message: `${live.fullName} is ${found.entry.name}.${found.name}, but departs from the catalog's model${used ? '' : ', so it gets its own'}`,
        details: [misfit],
      });
    const written = used ? placeArtifact(identity, used, ros).written : modelled(identity);
    const key = freeName(live.name, (each) => !nodes.has(each));
    const container = graph.nodes.find(
      (each) => each.fullName !== live.fullName && each.isContainer && isSameProcess(each, live),
    );
    const plugin = container && used?.artifact.plugin;
    const isGiver = [...hosted.values()].some(({ host }) =>
      host.program || !isSameProcess(host.live, live) ? host === identity : live.isContainer,
    );
    const nodelet = used && nodeletOf(live);
    nodes.set(key, {
      ...written,
      // The process's remappings and files are also those of the nodes that it hosts.
      ...(isGiver && {
        remap: { ...written.remap, ...Object.fromEntries(identity.remap) },
        parameterSources: [{ path: `$(find-pkg-share ${options.name})/${HOSTED_FILE}` }],
      }),
      name: key === live.name ? undefined : live.name,
      plugin,
      container: plugin ? container.fullName : nodelet?.manager,
      args: nodelet ? undefined : program?.args.map(literally),
    });
    capture.nodes.push({ name: live.fullName, from: written.from, inCatalog: used !== undefined });
  }

  const values = Object.fromEntries(
    [...graph.globalParameters].map(([name, value]): [string, Value] => [name, mapTexts(value, literally)]),
  );
  const system = {
    nodes: Object.fromEntries(nodes),
    parameterSources: graph.globalParameters.size > 0 ? [{ values }] : [],
  };
  const entries = [...packages].map(([name, artifacts]) =>
    withImpliedDependencies({
      format: FORMAT,
      name,
      version: NO_VERSION,
      ros,
      artifacts: Object.fromEntries(artifacts),
      plugins: name === options.name ? Object.fromEntries(plugins) : {},
      systems: name === options.name ? { [name]: system } : {},
    }),
  );
  return { ...capture, entries: withHostedParameters(entries, [...hosted.keys()], options.catalog) };
}

function textOf(artifact: Artifact): string {
  return JSON.stringify(artifact, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

function freeName(wanted: string, isFree: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; !isFree(name); count++) name = `${wanted}_${count}`;
  return name;
}
