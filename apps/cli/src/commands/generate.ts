import { join } from 'node:path';
import {
  BUILD_TYPES,
  GENERATORS,
  LAUNCH_FORMATS,
  NODE_LANGUAGES,
  generate,
  isIncluded,
  nodesIn,
  reposOfLock,
  systemsIn,
  type Choices,
  type GeneratedFile,
  type Generator,
  type Target,
} from '@roscatalog/codegen';
import {
  CatalogError,
  hasErrors,
  hasStatements,
  showSubject,
  type Arguments,
  type Finding,
  type FoundSystem,
  type RosVersion,
} from '@roscatalog/models';
import { checkLock, staleLock, writeGenerated } from '@roscatalog/registry';
import { validateBehaviour, validateSystem } from '@roscatalog/validator';
import { Argument, Option, type Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { readBuilt, refuseIfInstalled } from '../installation.ts';
import { openToConsult, openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { printFiles, refuseRivals } from '../output/files.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { keptFindings } from '../output/kept-files.ts';
import { print, printJson, remark } from '../output/terminal.ts';
import { loadPluginsInto } from '../plugins/load-plugins.ts';
import { isArgument, readArguments } from '../sources/read-arguments.ts';
import { readSubjects } from '../sources/read-subjects.ts';

interface Options extends CommonOptions, Choices {
  out?: string;
  ros?: RosVersion;
  force?: boolean;
}

export async function loadPlugins(options: CommonOptions, command: Command): Promise<void> {
  await loadPluginsInto(GENERATORS, options);
  command.registeredArguments[0]?.choices(Object.keys(GENERATORS));
}

export function define(command: Command): void {
  const targets = (): string[] =>
    Object.entries(GENERATORS).map(([name, { purpose }]) => `  ${name.padEnd(11)} ${purpose}`);
  command
    .description('Generate files from a package, node, system or type of the catalog, or from model files.')
    .addArgument(new Argument('<target>', 'what to generate').choices(Object.keys(GENERATORS)))
    .argument(
      '[name or file...]',
      "package or package/member, model files or a launch file; then name:=value for a system's arguments",
    )
    .option('--out <dir>', 'where to write (default: print to stdout)')
    .option('--force', 'generate from a system that has errors, and replace files that were changed')
    .option('--name <name>', 'the name of a generated package')
    .addOption(
      new Option('--language <language>', 'of generated nodes (default: cpp)').choices(NODE_LANGUAGES),
    )
    .option('--lifecycle', 'make generated ROS 2 nodes lifecycle nodes')
    .addOption(
      new Option(
        '--build-type <type>',
        'of a ROS 2 package (default: ament_cmake, but ament_python for Python nodes)',
      ).choices(BUILD_TYPES),
    )
    .addOption(
      new Option('--launch-format <format>', 'of ROS 2 launch files (default: python)').choices(
        LAUNCH_FORMATS,
      ),
    )
    .option(
      '--inline',
      'write out the nodes of a system that was read from a launch file, and do not include that',
    )
    .addOption(rosOption('which version of ROS, for a package that has both'))
    .addOption(jsonOption())
    .addHelpText('after', () => ['', 'Targets:', ...targets()].join('\n'))
    .addHelpText(
      'after',
      examples(
        'generate plantuml sensor_msgs/msg/Imu',
        'generate launch dock_finder/finder namespace:=dock --out launch',
        'generate launch robot.rossystem lidar.ros2 --out launch',
        'generate package patrol/robot --out src/patrol_bringup',
        'generate node dock_finder.yaml --language python --out src/dock_finder',
        'generate repos > robot.repos',
      ),
    );
}

interface Generated {
  files: GeneratedFile[];
  findings: Finding[];
  /** What to tell the user, if errors have kept the files from being made. */
  refusal?: string | undefined;
}

function generateWorkspace(options: Options): Generated {
  const catalog = openToRead(options);
  const faults = checkLock(catalog);
  if (hasErrors(faults)) return { files: [], findings: faults, refusal: 'Mend the errors' };
  if (!catalog.lock)
    throw new CatalogError(
      'no-lock',
      'there is no catalog.lock to generate from',
      'pin something with `catalog use`, or name a package or a system',
    );
  const { files, findings } = reposOfLock(catalog.lock);
  return { files, findings: [...faults, ...findings] };
}

async function generateFor(
  target: string | undefined,
  words: string[],
  options: Options,
): Promise<Generated> {
  const generator: Generator = GENERATORS[target as Target];
  const { subjects, catalog, findings } = await readSubjects(
    words.filter((word) => !isArgument(word)),
    options,
  );
  const systems = subjects.flatMap(({ subject, places }) =>
    systemsIn(subject).map((system) => ({ system, places })),
  );
  const isReadable = !hasErrors(findings);
  const values = isReadable
    ? readArguments(
        words,
        systems.map(({ system }) => system),
        catalog,
      )
    : new Map();
  for (const { system, places } of systems) {
    // A launch file that lacked a faulty connection would fail in silence on the robot. A diagram helps to find the
    // fault, and a launch file that is only included is no worse for it.
    const isOnlyIncluded = system.system.launchFile && isIncluded(system, !!options.inline);
    const isStrict = generator.startsSystem && !options.force && !isOnlyIncluded;
    if (isStrict) requireArguments(system, values);
    findings.push(
      ...validateSystem(system, catalog, places(), values).map((finding): Finding =>
        isStrict ? finding : { ...finding, severity: 'warning' },
      ),
    );
  }

  for (const { subject, places } of generator.buildsNodes ? subjects : [])
    for (const found of nodesIn(subject))
      if (hasStatements(found.artifact)) findings.push(...validateBehaviour(found, catalog, places()));

  const isRefused = hasErrors(findings);
  const { own, lock } = openToConsult(options);
  findings.push(...staleLock({ own, lock }));
  const choices = { ...options, commits: lock?.repositories, readBuilt };
  const asked = isRefused ? [] : subjects.map(({ subject }) => subject);
  const { files, findings: warnings } = generate(target as Target, asked, catalog, values, choices);
  findings.push(...warnings);
  if (files.length === 0 && !isRefused) {
    const names = subjects.map(({ subject }) => showSubject(subject)).join(', ');
    findings.push({
      rule: 'generate',
      severity: 'warning',
      message: `the catalog knows nothing of ${names} that ${String(target)} files could be made from`,
      hint: '`catalog show` lists what a package has',
    });
  }
  return {
    files,
    findings,
    refusal: isRefused
      ? `Mend the errors${isReadable && generator.startsSystem ? ', or use --force' : ''}`
      : undefined,
  };
}

export async function run([target, ...words]: string[], options: Options): Promise<ExitCode> {
  const { files, findings, refusal } =
    target === 'repos' && words.length === 0
      ? generateWorkspace(options)
      : await generateFor(target, words, options);
  const { out } = options;
  const kept = out === undefined ? [] : write(out, files, options);
  const written = files.filter(({ path }) => !kept.includes(path));
  findings.push(
    ...files.filter(({ path }) => kept.includes(path)).flatMap((file) => keptFindings(out ?? '', file)),
  );
  if (options.json) {
    printJson({
      files: out === undefined ? files : written.map(({ path }) => ({ path })),
      findings: findingsAsJson(findings),
    });
  } else {
    remark([
      ...findingLines(findings),
      ...(refusal === undefined ? [] : [`Nothing was generated. ${refusal}.`]),
    ]);
    if (out !== undefined) print(written.map(({ path }) => join(out, path)));
    else printFiles(files);
  }
  return exitCodeOf(findings);
}

/** Gives the paths of the files that were left as a person has them. */
function write(out: string, files: GeneratedFile[], { force = false }: Options): string[] {
  refuseIfInstalled(out);
  refuseRivals(files);
  return writeGenerated(out, files, force);
}

function requireArguments({ name, system }: FoundSystem, values: Arguments): void {
  const [missing] =
    Object.entries(system.arguments ?? {}).find(
      ([key, argument]) => argument.default === undefined && !values.has(key),
    ) ?? [];
  if (missing !== undefined)
    throw new CatalogError(
      'missing-argument',
      `${name} needs a value for ${missing}`,
      `add ${missing}:=value to the command`,
    );
}
