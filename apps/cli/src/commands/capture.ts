import { writeYaml } from '@roscatalog/formats';
import {
  CatalogError,
  canonical,
  count,
  expectedName,
  joinNames,
  showList,
  splitFrom,
  suggest,
  type FoundArtifact,
  type LiveGraph,
  type RosVersion,
} from '@roscatalog/models';
import { findSubject } from '@roscatalog/registry';
import { captureModels, identify } from '@roscatalog/validator';
import { Option, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { captureToOverlays } from '../live/capture-to-overlays.ts';
import { NODE_TIMEOUT, probeGraph, runningRos } from '../live/probe-graph.ts';
import { readLaunched } from '../live/read-launched.ts';
import { runningDistro } from '../live/running-distro.ts';
import { openToConsult } from '../open.ts';
import { collect, examples, jsonOption, numberFrom, rosOption, type CommonOptions } from '../options.ts';
import { printFiles, schemaLine, writeNewFiles } from '../output/files.ts';
import { findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, table } from '../output/terminal.ts';

interface Options extends CommonOptions {
  ros?: RosVersion;
  name: string;
  out?: string;
  force?: boolean;
  as?: string[];
  node?: string[];
  standalone?: boolean;
  overlay?: boolean;
  system?: string;
  timeout: number;
}

export function define(command: Command): void {
  command
    .description(
      'Make models of the nodes that are running, and of their system; or fill in what the catalog left unknown.',
    )
    .argument('[launched...]', 'the system, launch file or model files that run, if known; then name:=value')
    .option('--name <name>', 'the name of the system and of its package', 'captured')
    .option('--out <dir>', 'write a file for each package there (default: print one file)')
    .option('--force', 'replace files that are there')
    .option('--node <name>', 'take only this running node; may be repeated', collect)
    .option('--as <node=package.artifact>', 'say what a running node is; may be repeated', collect)
    .option('--standalone', 'model each node from the graph, even one that the catalog has')
    .addOption(
      new Option('--overlay', "fill in the unknowns of the catalog's nodes, in their overlays").conflicts([
        'out',
        'standalone',
        'name',
      ]),
    )
    .option('--system <name>', 'which system, where the model files have several')
    .addOption(rosOption('which version of ROS (default: the one that is sourced)'))
    .option(
      '--timeout <seconds>',
      'give up on a node that is silent for this long',
      numberFrom(1, 3600),
      NODE_TIMEOUT,
    )
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'capture',
        'capture --name patrol --out models',
        'capture --overlay --as /dock/finder=dock_finder.finder',
        'capture --overlay dock.launch.py namespace:=dock',
      ),
    );
}

export async function run(words: string[], given: Options): Promise<ExitCode> {
  const { name, out } = given;
  const ros = runningRos(given.ros);
  const { assumedDistro, findings: ofDistro } = runningDistro(ros, given);
  const options = { ...given, assumedDistro };
  const form = expectedName('package', name, ros);
  if (form) throw new CatalogError('usage', `${name} cannot be the name of a package`, `expected ${form}`);
  const launched = words.length > 0 ? await readLaunched(words, ros, options) : undefined;
  const told = new Map(options.as?.map((word) => readClaim(word, ros, options)));
  const only = options.node?.map((each) => joinNames('/', each));

  const { graph, findings } = await probeGraph(ros, options.timeout);
  findings.unshift(...ofDistro);
  requireRunning([...told.keys(), ...(only ?? [])], graph);
  const catalog = openToConsult(options).all;
  const identities = identify(graph, { catalog, told, launched: launched?.graph }).filter(
    ({ live }) => only?.includes(live.fullName) ?? true,
  );
  if (options.overlay) return captureToOverlays(graph, identities, findings, options);

  const capture = captureModels(only ? { ...graph, globalParameters: new Map() } : graph, identities, {
    name,
    catalog,
    isSplit: out !== undefined,
    isStandalone: options.standalone ?? false,
  });
  findings.push(...capture.findings);
  const models = capture.entries.map((entry) => canonical(entry, ['format', 'version']));
  const files = models.map((model) => ({
    path: `${model.name}.yaml`,
    content: (out === undefined ? '' : schemaLine(out)) + writeYaml(model),
  }));
  const written = out === undefined ? undefined : writeNewFiles(out, files, options.force);

  const { nodes } = capture;
  if (options.json)
    printJson({
      nodes,
      models,
      files: written?.map((path) => ({ path })) ?? files,
      findings: findingsAsJson(findings),
    });
  else {
    remark([
      ...findingLines(findings),
      `Captured ${count(nodes.length, 'node')} of ROS ${ros}:`,
      ...table(
        nodes.map((node) => [node.name, node.from, node.inCatalog ? 'in the catalog' : '']),
        '  ',
      ),
    ]);
    if (written) print(written);
    else printFiles(files);
  }
  return EXIT.done;
}

function readClaim(word: string, ros: RosVersion, options: Options): [string, FoundArtifact] {
  const [, node, from] = /^([^=]+)=([\w-]+[./].+)$/.exec(word) ?? [];
  if (!node || !from)
    throw new CatalogError(
      'usage',
      `--as ${word} does not say what a node is`,
      'write --as /node=package.artifact',
    );
  const { package: pkg, member } = splitFrom(from.replace(/^([\w-]+)\//, '$1.'));
  const subject = findSubject(openToConsult(options), `${pkg}/node/${member}`, ros);
  if (subject.kind !== 'node')
    throw new CatalogError('usage', `${from} is not a node`, 'name a package.artifact');
  return [joinNames('/', node), subject];
}

function requireRunning(wanted: readonly string[], { ros, nodes }: LiveGraph): void {
  const names = nodes.map(({ fullName }) => fullName);
  if (names.length === 0)
    throw new CatalogError(
      'no-nodes',
      `no node of ROS ${ros} is running`,
      `start some, or check ${ros === 1 ? 'ROS_MASTER_URI' : 'ROS_DOMAIN_ID'}`,
    );
  const absent = wanted.find((name) => !names.includes(name));
  if (absent !== undefined)
    throw new CatalogError('usage', `no node runs as ${absent}`, suggest(absent, names) ?? showList(names));
}
