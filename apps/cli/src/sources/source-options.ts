import type { Command } from 'commander';
import { collect, rosOption, timeoutOption } from '../options.ts';

/** The options of `AddOptions`, which `add` and `serve` share. */
export function defineSourceOptions(command: Command): Command {
  return command
    .option('--ref <ref>', 'the branch, tag or commit (default: the default branch)')
    .option('--package <name>', 'only this package; may be repeated', collect)
    .option('--follow', 'also clone the fromGitRepo of each model file in the repository')
    .option('--working-tree', "read a local repository's files as they are, not its last commit")
    .addOption(rosOption('the version of ROS for model files that do not say'))
    .addOption(timeoutOption());
}
