import { exportSubject, type RosVersion } from '@roscatalog/models';
import { findSubjectOrTask, findVersions } from '@roscatalog/registry';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToRead } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { describe } from '../output/describe.ts';
import { print, printJson, styled } from '../output/terminal.ts';

export function define(command: Command): void {
  command
    .description('Show a package, or one of its nodes, plugins, systems, robots, tasks or types.')
    .argument(
      '<name>',
      "package, package/member or a plugin's lookup name, perhaps with @version, @range or @distro (default: the locked one, or the newest)",
    )
    .addOption(rosOption('which version of ROS, for a package that has both (default: 2)'))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'show sensor_msgs',
        'show sensor_msgs/msg/LaserScan',
        'show nav2_costmap_2d::InflationLayer',
        'show std_msgs --ros 1',
        'show dock_finder@1.4.0/finder',
      ),
    );
}

export function run([name = '']: string[], options: CommonOptions & { ros?: RosVersion }): ExitCode {
  const catalog = openToRead(options);
  const { stores, all } = catalog;
  const subject = findSubjectOrTask(catalog, name, options.ros);
  if (options.json) {
    printJson(exportSubject(subject, all));
    return EXIT.done;
  }
  const { entry } = subject;
  const others = findVersions(stores, entry.name)
    .filter(({ id }) => id.version !== entry.version || id.ros !== entry.ros)
    .map(({ store, id }) => {
      const distros = store.distros().filter((distro) => store.tag(distro, id)?.current === id.version);
      const notes = id.ros === entry.ros ? distros : [`--ros ${id.ros}`];
      return notes.length > 0 ? `${id.version} (${notes.join(', ')})` : id.version;
    });
  print([
    ...describe(subject, all),
    ...(others.length > 0
      ? ['', styled('dim', `Other versions of ${entry.name}: ${[...new Set(others)].join(', ')}`)]
      : []),
  ]);
  return EXIT.done;
}
