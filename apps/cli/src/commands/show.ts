import { exportSubject, type RosVersion } from '@roscatalog/models';
import { findSubject, findVersions } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { describe } from '../output/describe.ts';
import { print, printJson, styled } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description('Show a package, or one of its nodes, systems or types.')
    .argument('<name>', 'package or package/member, perhaps with @version (default: the newest)')
    .addOption(rosOption('which version of ROS, for a package that has both (default: 2)'))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'show sensor_msgs',
        'show sensor_msgs/msg/LaserScan',
        'show std_msgs --ros 1',
        'show dock_finder@1.4.0/finder',
      ),
    );
}

export function run([name = '']: string[], options: CommonOptions & { ros?: RosVersion }): ExitCode {
  const { stores, all } = openToRead(options);
  const subject = findSubject(stores, name, options.ros);
  if (options.json) {
    printJson(exportSubject(subject, all));
    return EXIT.done;
  }
  const { entry } = subject;
  const others = findVersions(stores, entry.name)
    .filter(({ id }) => id.version !== entry.version || id.ros !== entry.ros)
    .map(({ id }) => id.version + (id.ros === entry.ros ? '' : ` (--ros ${id.ros})`));
  print([
    ...describe(subject, all),
    ...(others.length > 0
      ? ['', styled('dim', `Other versions of ${entry.name}: ${[...new Set(others)].join(', ')}`)]
      : []),
  ]);
  return EXIT.done;
}
