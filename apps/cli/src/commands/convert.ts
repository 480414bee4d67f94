import { generate, type GeneratedFile } from '@roscatalog/codegen';
import { languageOf, writeYaml } from '@roscatalog/formats';
import {
  NO_VERSION,
  canonical,
  catalogOf,
  hasErrors,
  stack,
  startOf,
  withPlainReferences,
  type Entry,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import { readTextFile } from '@roscatalog/registry';
import { readFiles } from '@roscatalog/workspace';
import { Option, type Command } from 'commander';
import type { ExitCode } from '../exit.ts';
import { openToConsult } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { printFiles, refuseRivals, schemaLine, writeNewFiles } from '../output/files.ts';
import { print, printJson, remark } from '../output/terminal.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

interface Options extends CommonOptions {
  to?: 'yaml' | 'rostooling';
  ros?: RosVersion;
  out?: string;
  force?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Turn RosTooling's files into our YAML, one file for each package, or back. The given files stay.",
    )
    .argument('<file...>', 'model files; name those that refer to one another together')
    .addOption(
      new Option(
        '--to <language>',
        'what to write (default: rostooling from YAML, and otherwise yaml)',
      ).choices(['yaml', 'rostooling']),
    )
    .option('--out <dir>', 'where to write (default: print to stdout)')
    .option('--force', 'replace files that are there')
    .addOption(rosOption('the version of ROS for files that do not say'))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples('convert lidar.ros2 robot.rossystem --out models', 'convert patrol.yaml --out eclipse'),
    );
}

export function run(paths: string[], options: Options): ExitCode {
  const { out, json } = options;
  const to =
    options.to ??
    (paths.every((path) => languageOf(path)?.extensions.includes('.yaml')) ? 'rostooling' : 'yaml');
  const { all } = openToConsult(options);
  const { drafts, findings } = readFiles(paths, all, options.ros);
  const catalog = catalogOf(drafts.map(({ model }) => model));
  const files = (hasErrors(findings) ? [] : drafts).flatMap(({ model }) => {
    // A name is rewritten only by the files given with it, as the catalog's model of a node may be another one.
    const entry = withPlainReferences(model, catalog);
    return to === 'yaml'
      ? asYaml(entry, out ?? '.')
      : generate('rostooling', { kind: 'package', entry }, stack(catalog, all)).files;
  });
  if (files.length > 0) findings.push(...paths.flatMap(commentWarning));
  if (out !== undefined) refuseRivals(files);
  const written = out === undefined ? undefined : writeNewFiles(out, files, options.force);

  if (json)
    printJson({ files: written?.map((path) => ({ path })) ?? files, findings: findingsAsJson(findings) });
  else {
    remark([
      ...findingLines(findings),
      ...(hasErrors(findings) ? ['Nothing was converted. Mend the errors.'] : []),
    ]);
    if (written) print(written);
    else printFiles(files);
  }
  return exitCodeOf(findings);
}

function asYaml(entry: Entry, folder: string): GeneratedFile {
  const model = canonical(
    entry,
    ['format', ...(entry.version === NO_VERSION ? ['version'] : [])],
    'as written',
  );
  return { path: `${entry.name}.yaml`, content: schemaLine(folder) + writeYaml(model) };
}

/** A comment is no part of a model. Those that hold a schema line, or what RosTooling has no place for, are not lost. */
function commentWarning(path: string): Finding[] {
  const text = readTextFile(path);
  // In XML a # starts no comment.
  const lines = /^\s*</.test(text) ? [] : text.split('\n');
  const index = lines.findIndex((line) =>
    /(^|\s)#(?!@| yaml-language-server:)/.test(line.replace(/"[^"]*"|'[^']*'/g, '')),
  );
  if (index < 0) return [];
  const [message, hint] = [
    'the comments of this file are not carried over',
    'copy those that you want to keep',
  ];
  return [{ rule: 'convert', severity: 'warning', message, hint, at: { ...startOf(path), line: index + 1 } }];
}
