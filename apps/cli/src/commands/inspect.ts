import { generate } from '@roscatalog/codegen';
import { hasErrors, resolve, showSubject, type RosVersion } from '@roscatalog/models';
import { Option, type Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { describeRunning } from '../output/describe-running.ts';
import { findingLines, findingsAsJson } from '../output/findings.ts';
import { onlyNode, runningSystem } from '../output/running-system.ts';
import { print, printJson, remark } from '../output/terminal.ts';
import { isArgument, readArguments } from '../sources/read-arguments.ts';
import { readSystem } from '../sources/read-system.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

const LANGUAGES = ['plantuml', 'mermaid'] as const;

interface Options extends CommonOptions {
  ros?: RosVersion;
  system?: string;
  node?: string;
  draw?: (typeof LANGUAGES)[number];
}

export function define(command: Command): void {
  command
    .description(
      'Show the nodes, topics, services, actions and parameters that a system would have. Nothing is run.',
    )
    .argument(
      '<system or file...>',
      'package/system, a launch file, or model files; then name:=value for its arguments',
    )
    .option('--node <name>', 'show only this node, and the ports that it meets')
    .addOption(new Option('--draw <language>', 'print a diagram').choices(LANGUAGES).conflicts('node'))
    .option('--system <name>', 'which system, where the model files have several')
    .addOption(rosOption('which version of ROS, where the package or file does not tell'))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'inspect src/docking/launch/dock.launch.py namespace:=dock',
        'inspect dock_finder/finder --node /dock_finder',
        'inspect robot.rossystem lidar.ros2 --draw mermaid',
      ),
    );
}

export async function run(words: string[], options: Options): Promise<ExitCode> {
  const { found, catalog, findings } = await readSystem(
    words.filter((word) => !isArgument(word)),
    options,
  );
  const show = (result: object, inWords: () => void): void => {
    if (options.json) printJson({ ...result, findings: findingsAsJson(findings) });
    else {
      remark(findingLines(findings));
      inWords();
    }
  };
  if (!found) {
    show({}, () => undefined);
    return EXIT.findings;
  }

  const values = readArguments(words, [found], catalog);
  const subject = { kind: 'system', ...found } as const;
  if (options.draw) {
    const diagram = generate(options.draw, subject, catalog, values).files[0]?.content ?? '';
    show({ system: showSubject(subject), diagram }, () => process.stdout.write(diagram));
  } else {
    const whole = runningSystem(found, values, resolve(found, values, catalog));
    const running = options.node === undefined ? whole : onlyNode(whole, options.node);
    show(running, () => {
      print(describeRunning(running));
    });
  }
  return hasErrors(findings) ? EXIT.findings : EXIT.done;
}
