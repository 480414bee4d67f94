import { join } from 'node:path';
import { findModelFiles, type Draft } from '@roscatalog/extract';
import { languageOf } from '@roscatalog/formats';
import {
  CatalogError,
  Places,
  artifactsOf,
  count,
  hasErrors,
  portOwnersOf,
  showLocation,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import { findSubjectOrPlugin, folderTree, isFile, isFolder, upstreamOf } from '@roscatalog/registry';
import { compareNodes, driftFindings, isWhole } from '@roscatalog/validator';
import { checkModel } from '@roscatalog/workspace';
import { Option, type Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { checkLive } from '../live/check-live.ts';
import { NODE_TIMEOUT } from '../live/probe-graph.ts';
import { openToConsult, openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, timeoutOption } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson, tally } from '../output/findings.ts';
import { formatOption, printReport, type ReportOptions } from '../output/report.ts';
import { remark } from '../output/terminal.ts';
import { codeFinder, type CodeOptions } from '../sources/find-code.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';
import { readModelFiles } from '../sources/read-model-files.ts';

interface Options extends ReportOptions, CodeOptions {
  ros?: RosVersion;
  partial?: boolean;
  live?: boolean;
  system?: string;
}

const SOURCES = `
The code is that of --source. Without it, it is the working folder that a model file lives in, edits and all,
if that has the package; or else the model's fromGitRepo, as its branch is now.

With --live, name one system, launch file or set of model files, and then name:=value for its arguments.
A node then has ${NODE_TIMEOUT} seconds to answer, unless --timeout is given.

Exit codes: 0 the model fits, 1 it has drifted, 2 it could not be checked.`;

export function define(command: Command): void {
  command
    .description(
      'Compare written models with their source code, and list missing, extra and changed nodes, plugins, ports and parameters.',
    )
    .argument(
      '[model...]',
      'model files, folders that hold some, or package[/node] of the catalog (default: .)',
    )
    .option('--source <folder or url>', 'where the code is')
    .option('--ref <ref>', 'the branch, tag or commit of the code')
    .addOption(
      new Option('--live', 'compare a system with the running ROS graph instead').conflicts([
        'source',
        'ref',
      ]),
    )
    .option('--system <name>', 'with --live: which system, where the model files have several')
    .option('--partial', 'allow the code, or the graph, to have nodes that the model does not describe')
    .addOption(rosOption('the version of ROS for files that do not say, or for a package that has both'))
    .addOption(timeoutOption())
    .addOption(formatOption())
    .addOption(jsonOption())
    .hook('preAction', () => {
      if (command.getOptionValue('live') && command.getOptionValueSource('timeout') === 'default')
        command.setOptionValue('timeout', NODE_TIMEOUT);
    })
    .addHelpText('after', SOURCES)
    .addHelpText(
      'after',
      examples(
        'check',
        'check model/finder.ros2',
        'check finder.ros2 --source ~/workspace/src',
        'check dock_finder --ref jazzy',
        'check --live dock.launch.py namespace:=dock',
      ),
    );
}

interface Model {
  draft: Draft;
  file?: string | undefined;
  /** One node of a package was asked for. */
  isOneNode?: boolean;
}

export async function run(given: string[], options: Options): Promise<ExitCode> {
  if (options.live) return checkLive(given, options.timeout, options);
  const words = given.length > 0 ? given : ['.'];
  const isPath = (word: string): boolean => isFile(word) || isFolder(word) || languageOf(word) !== undefined;
  const models = [
    ...(await modelsInFiles(words.filter(isPath), options)),
    ...words.filter((word) => !isPath(word)).map((name) => modelInCatalog(name, options)),
  ];

  const findCode = codeFinder(options);
  const findings: Finding[] = [];
  const checked: { name: string; ros: RosVersion; nodes: number; plugins: number; source: string }[] = [];
  for (const { draft, file, isOneNode } of models) {
    const { model, places } = draft;
    const code = await findCode(draft, file);
    const isPartial = isOneNode ?? options.partial;
    const differences = compareNodes(model, code.entry).filter(
      (each) => !(isPartial && each.change === 'added' && isWhole(each.part)),
    );
    // A file that could not be read may explain a difference, but is none itself.
    findings.push(
      ...code.findings.map((finding): Finding => ({ ...finding, severity: 'warning' })),
      ...driftFindings(differences, { places, locate: code.locate }),
    );
    checked.push({
      name: model.name,
      ros: model.ros,
      nodes: artifactsOf(model).length,
      plugins: portOwnersOf(model).length - artifactsOf(model).length,
      source: code.name,
    });
  }

  printReport(options, {
    notices: findings,
    rules: [],
    json: () => ({ checked, drift: hasErrors(findings), findings: findingsAsJson(findings) }),
    text: () => [
      ...findingLines(findings),
      ...checked.map(
        ({ name, nodes, plugins, source }) =>
          `Compared ${[...(nodes > 0 || plugins === 0 ? [count(nodes, 'node')] : []), ...(plugins > 0 ? [count(plugins, 'plugin')] : [])].join(' and ')} of ${name} with ${source === '.' ? 'this folder' : source}.`,
      ),
      `${hasErrors(findings) ? 'Drift' : 'No drift'}: ${tally(findings)}.`,
    ],
  });
  return exitCodeOf(findings);
}

async function modelsInFiles(paths: readonly string[], options: Options): Promise<Model[]> {
  if (paths.length === 0) return [];
  const files: string[] = [];
  for (const path of paths) {
    const inside = isFolder(path) ? await findModelFiles(folderTree(path).tree, checkModel) : undefined;
    files.push(...(inside?.map((file) => join(path, file)) ?? [path]));
  }
  const { drafts, findings } = await readModelFiles(files, openToConsult(options).all, options.ros);
  const faults = findings.filter(({ severity }) => severity === 'error');
  const [fault] = faults;
  if (fault) {
    remark(findingLines(faults));
    throw new CatalogError(
      'bad-model',
      `${fault.at ? `${showLocation(fault.at)}: ` : ''}${fault.message}`,
      'a model with errors cannot be compared; `catalog validate` lists them',
    );
  }
  const models = drafts.filter(({ model }) => portOwnersOf(model).length > 0);
  if (models.length === 0)
    throw new CatalogError(
      'no-nodes',
      `found no model of a node in ${paths.map((path) => (path === '.' ? 'this folder' : path)).join(', ')}`,
      'name a model file that has artifacts or plugins, or a package of the catalog as package@latest',
    );
  return models.map((draft) => ({
    draft,
    file: draft.places.find(
      portOwnersOf(draft.model)
        .slice(0, 1)
        .map(({ section }) => section),
    )?.file,
  }));
}

/** An overlay departs from the source on purpose, so the entry is compared as it was before that. */
function modelInCatalog(name: string, options: Options): Model {
  const catalog = openToRead(options);
  const subject = findSubjectOrPlugin(catalog, name, options.ros);
  if (subject.kind === 'system' || subject.kind === 'type')
    throw new CatalogError(
      'usage',
      `${name} is a ${subject.kind}, and only nodes and plugins are compared`,
      'name a package, a node or a plugin',
    );
  const { entry } = subject;
  const places =
    catalog.stores.find((store) => store.isSourceOf(entry))?.inspect(entry).places ?? new Places();
  const model = upstreamOf(entry);
  if (subject.kind === 'package') return { draft: { model, places } };
  const section = subject.kind === 'node' ? 'artifacts' : 'plugins';
  const only = Object.entries(model[section] ?? {}).filter(([key]) => key === subject.name);
  return {
    draft: {
      model: { ...model, artifacts: {}, plugins: {}, treeNodes: {}, [section]: Object.fromEntries(only) },
      places,
    },
    isOneNode: true,
  };
}
