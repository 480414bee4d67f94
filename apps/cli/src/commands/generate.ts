import { join } from 'node:path';
import { GENERATORS, LAUNCH_FORMATS, generate, type Choices, type Target } from '@roscatalog/codegen';
import { languageOf } from '@roscatalog/formats';
import {
  CatalogError,
  catalogOf,
  hasErrors,
  showSubject,
  stack,
  suggest,
  systemsOf,
  withPlainReferences,
  type Arguments,
  type Catalog,
  type Finding,
  type FoundSystem,
  type Places,
  type RosVersion,
  type Subject,
} from '@roscatalog/models';
import { findSubject, isFile, writeInside } from '@roscatalog/registry';
import { validateSystem } from '@roscatalog/validator';
import { Argument, Option, type Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { refuseIfInstalled } from '../installation.ts';
import { openToConsult, openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark } from '../output/terminal.ts';
import { readFiles } from '../sources/read-files.ts';

interface Options extends CommonOptions, Choices {
  out?: string;
  ros?: RosVersion;
  force?: boolean;
}

export function define(command: Command): void {
  const targets = Object.entries(GENERATORS).map(([name, { purpose }]) => `  ${name.padEnd(12)}${purpose}`);
  command
    .description('Generate files from a package, node, system or type of the catalog, or from model files.')
    .addArgument(new Argument('<target>', 'what to generate').choices(Object.keys(GENERATORS)))
    .argument(
      '<name or file...>',
      "package or package/member, or model files; then name:=value for a system's arguments",
    )
    .option('--out <dir>', 'where to write (default: print to stdout)')
    .option('--force', 'generate from a system even though it has errors')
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
    .addHelpText('after', ['', 'Targets:', ...targets].join('\n'))
    .addHelpText(
      'after',
      examples(
        'generate plantuml sensor_msgs/msg/Imu',
        'generate launch dock_finder/finder namespace:=dock --out launch',
        'generate launch robot.rossystem lidar.ros2 --out launch',
      ),
    );
}

export function run([target, ...words]: string[], options: Options): ExitCode {
  const { subjects, catalog, findings } = readSubjects(
    words.filter((word) => !word.includes(':=')),
    options,
  );
  const systems = subjects.flatMap(({ subject, places }) =>
    systemsIn(subject).map((system) => ({ system, places })),
  );
  const values = readArguments(
    words,
    systems.map(({ system }) => system),
  );
  const isReadable = !hasErrors(findings);
  // A launch file that lacked a faulty connection would fail in silence on the robot. A diagram helps to find the fault.
  const isStrict = target === 'launch' && !options.force;
  for (const { system, places } of systems) {
    if (isStrict) requireArguments(system, values);
    findings.push(
      ...validateSystem(system, catalog, places(), values).map((finding): Finding =>
        isStrict ? finding : { ...finding, severity: 'warning' },
      ),
    );
  }

  const results = hasErrors(findings)
    ? []
    : subjects.map(({ subject }) => generate(target as Target, subject, catalog, values, options));
  const files = results.flatMap((result) => result.files);
  findings.push(...results.flatMap((result) => result.findings));
  if (files.length === 0 && !hasErrors(findings)) {
    const names = subjects.map(({ subject }) => showSubject(subject)).join(', ');
    findings.push({
      rule: 'generate',
      severity: 'warning',
      message: `the catalog knows nothing of ${names} that ${String(target)} files could be made from`,
      hint: '`catalog show` lists what a package has',
    });
  }

  const { out } = options;
  if (out !== undefined) {
    refuseIfInstalled(out);
    for (const { path, content } of files) writeInside(out, path, content);
  }
  if (options.json) {
    printJson({
      files: out === undefined ? files : files.map(({ path }) => ({ path })),
      findings: findingsAsJson(findings),
    });
  } else {
    remark([
      ...findingLines(findings),
      ...(hasErrors(findings)
        ? [`Nothing was generated. Mend the errors${isReadable ? ', or use --force' : ''}.`]
        : []),
    ]);
    if (out !== undefined) print(files.map(({ path }) => join(out, path)));
    else
      process.stdout.write(
        files
          .map(({ path, content }) => (files.length > 1 ? `==> ${path} <==\n${content}` : content))
          .join('\n'),
      );
  }
  return exitCodeOf(findings);
}

interface Subjects {
  /** Reading a stored entry's lines costs time, and only a system's findings need them. */
  subjects: { subject: Subject; places: () => Places | undefined }[];
  catalog: Catalog;
  findings: Finding[];
}

function readSubjects(names: string[], options: Options): Subjects {
  if (names.length === 0)
    throw new CatalogError('usage', 'there is nothing to generate from', 'name a package or a model file');
  if (names.some((name) => isFile(name) || languageOf(name))) {
    const { all } = openToConsult(options);
    const { drafts, findings } = readFiles(names, all, options.ros);
    const catalog = stack(catalogOf(drafts.map(({ model }) => model)), all);
    return {
      subjects: drafts.map(({ model, places }) => ({
        subject: { kind: 'package', entry: withPlainReferences(model, catalog) },
        places: () => places,
      })),
      catalog,
      findings,
    };
  }
  const { stores, all } = openToRead(options);
  const subjects = names
    .map((name) => findSubject(stores, name, options.ros))
    .map((subject) => {
      const { entry } = subject;
      return {
        subject,
        places: () => stores.find((store) => isFile(store.fileOf(entry)))?.inspect(entry).places,
      };
    });
  return { subjects, catalog: all, findings: [] };
}

function systemsIn(subject: Subject): FoundSystem[] {
  return subject.kind === 'system' ? [subject] : subject.kind === 'package' ? systemsOf(subject.entry) : [];
}

function readArguments(words: readonly string[], systems: readonly FoundSystem[]): Arguments {
  const declared = systems.flatMap(({ system }) => Object.keys(system.arguments ?? {}));
  const pairs = words
    .filter((word) => word.includes(':='))
    .map((word): [string, string] => {
      const [name = '', ...value] = word.split(':=');
      if (!declared.includes(name))
        throw new CatalogError(
          'unknown-argument',
          `there is no argument ${name}`,
          suggest(name, declared) ?? 'only systems have arguments, and declare them',
        );
      return [name, value.join(':=')];
    });
  return new Map(pairs);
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
