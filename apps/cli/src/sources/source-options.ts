import { Option, type Command } from 'commander';
import { numberFrom, rosOption } from '../options.ts';

/** The options of `AddOptions`, which `add` and `serve` share. */
export function defineSourceOptions(command: Command): Command {
  const collect = (text: string, earlier: string[] = []): string[] => [...earlier, ...text.split(',')];
  return command
    .option('--ref <ref>', 'the branch, tag or commit (default: the default branch)')
    .option('--package <name>', 'only this package; may be repeated', collect)
    .option('--follow', 'also clone the fromGitRepo of each model file in the repository')
    .option('--working-tree', "read a local repository's files as they are, not its last commit")
    .addOption(rosOption('the version of ROS for model files that do not say'))
    .addOption(timeoutOption());
}

export function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'give up on a server that is silent for this long')
    .argParser(numberFrom(1, 86_400))
    .default(30);
}
