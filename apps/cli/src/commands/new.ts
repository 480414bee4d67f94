import { STARTER_KINDS, starter, type StarterKind } from '@roscatalog/codegen';
import { CatalogError, expectedName, type NameKind, type RosVersion } from '@roscatalog/models';
import { Argument, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { schemaLine, writeNewFiles } from '../output/files.ts';
import { print, printJson } from '../output/terminal.ts';

interface Options extends CommonOptions {
  package?: string;
  ros?: RosVersion;
  out: string;
  force?: boolean;
}

export function define(command: Command): void {
  command
    .description('Write a small valid model to start from, as <name>.yaml.')
    .addArgument(new Argument('<kind>', 'what it describes').choices(STARTER_KINDS))
    .argument('<name>', 'its name')
    .option('--package <name>', 'the package that it belongs to (default: one named after it)')
    .addOption(rosOption('the version of ROS (default: 2)'))
    .option('--out <dir>', 'where to write', '.')
    .option('--force', 'replace a file of that name')
    .addOption(jsonOption())
    .addHelpText('after', examples('new system patrol', 'new node guard --package patrol', 'new message Obstacle'));
}

export function run([word, typed = '']: string[], options: Options): ExitCode {
  const [kind, { ros = 2, out }] = [word as StarterKind, options];
  // ROS wants the name of a type in CamelCase, and that of a package in snake_case.
  const name = kind === 'message' ? typed.replace(/(?:^|_)([a-z])/g, (_, letter: string) => letter.toUpperCase()) : typed;
  const inSnakeCase = name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();
  const pkg = options.package ?? (kind === 'message' ? `${inSnakeCase}_msgs` : inSnakeCase);
  requireName(kind === 'message' ? 'type' : 'node', name, kind, ros);
  requireName('package', pkg, 'package', ros);

  const content = schemaLine(out) + starter(kind, name, { name: pkg, ros });
  const [path = ''] = writeNewFiles(out, [{ path: `${typed}.yaml`, content }], options.force);
  if (options.json) printJson({ files: [{ path }] });
  else print([`Wrote ${path}.`, '', 'Try next:', `  catalog validate ${path}`]);
  return EXIT.done;
}

function requireName(kind: NameKind, name: string, noun: string, ros: RosVersion): void {
  const expected = expectedName(kind, name, ros);
  if (expected !== undefined)
    throw new CatalogError('usage', `${name} cannot be the name of a ${noun}`, `expected ${expected}`);
}
