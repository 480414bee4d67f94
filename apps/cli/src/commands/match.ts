import {
  CatalogError,
  catalogOf,
  count,
  didYouMean,
  hasErrors,
  mapValues,
  matchTask,
  preferredEntries,
  robotsOf,
  showList,
  stack,
  suggest,
  tasksOf,
  type Entry,
  type FoundSystem,
  type FoundTask,
  type PartMatch,
  type RosVersion,
} from '@roscatalog/models';
import { languageOf } from '@roscatalog/formats';
import { validateTask } from '@roscatalog/validator';
import type { Command } from 'commander';
import { EXIT, type ExitCode } from '../exit.ts';
import { openToConsult } from '../open.ts';
import { examples, jsonOption, rosOption, type CommonOptions } from '../options.ts';
import { findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, styled, table, type Line } from '../output/terminal.ts';
import { isArgument } from '../sources/read-arguments.ts';
import { readModelFiles } from '../sources/read-model-files.ts';

export { loadPlugins } from '../plugins/load-plugins.ts';

export function define(command: Command): void {
  command
    .description(
      'Say which robots can do a task, and what the others lack. Exits 1 if a part is left without a robot.',
    )
    .argument(
      '<task or file...>',
      'a task or package/task; and model files, whose tasks and robots join those of the catalog',
    )
    .addOption(rosOption('only robots of this version of ROS'))
    .addOption(jsonOption())
    .addHelpText('after', examples('match fleet/deliver', 'match deliver fleet.yaml', 'match robots/*.tdl'));
}

export async function run(words: string[], options: CommonOptions & { ros?: RosVersion }): Promise<ExitCode> {
  const stray = words.find(isArgument);
  if (stray !== undefined)
    throw new CatalogError(
      'usage',
      `${stray} has no bearing on which robot can do a task`,
      'give it to run_task',
    );
  const { all } = openToConsult(options);
  const { drafts, findings } = await readModelFiles(words.filter(languageOf), all);
  const given = drafts.map(({ model }) => model);
  const catalog = stack(catalogOf(given), all);
  const entries = preferredEntries(catalog);
  const tasks = hasErrors(findings)
    ? []
    : chooseTasks(
        words.filter((word) => !languageOf(word)),
        given,
        entries,
      );
  findings.push(
    ...tasks.flatMap((found) =>
      validateTask(found, catalog, drafts.find(({ model }) => model === found.entry)?.places),
    ),
  );
  if (hasErrors(findings)) {
    if (options.json) printJson({ findings: findingsAsJson(findings) });
    else remark([...findingLines(findings), 'Nothing was matched. Mend the errors.']);
    return EXIT.findings;
  }

  const robots = entries.filter(({ ros }) => ros === (options.ros ?? ros)).flatMap(robotsOf);
  const matches = tasks.map((found) => ({ found, parts: matchTask(found, robots) }));
  const [only, second] = matches;
  if (options.json && second)
    throw new CatalogError('usage', '--json is for one task', `name one of ${showList(tasks.map(nameOf))}`);
  if (options.json && only)
    printJson({ ...asJson(only.found, only.parts), findings: findingsAsJson(findings) });
  else {
    remark(findingLines(findings));
    print(
      matches.flatMap(({ found, parts }, index) => [...(index > 0 ? [''] : []), ...describe(found, parts)]),
    );
  }
  return matches.every(({ parts }) => parts.every(({ proposed }) => proposed)) ? EXIT.done : EXIT.findings;
}

function nameOf({ entry, name }: FoundTask | FoundSystem): string {
  return `${entry.name}/${name}`;
}

/** With no name, those of the files. */
function chooseTasks(
  names: readonly string[],
  given: readonly Entry[],
  entries: readonly Entry[],
): FoundTask[] {
  const known = entries.flatMap(tasksOf);
  const hint = (name: string): string =>
    suggest(name, known.map(nameOf)) ?? 'the catalog has no tasks: `catalog add` a model that has';
  if (names.length === 0 && !given.some((entry) => tasksOf(entry).length > 0))
    throw new CatalogError('usage', 'these files have no task, and none is named', hint(''));
  if (names.length === 0) return given.flatMap(tasksOf);
  return names.flatMap((name) => {
    const fitting = known.filter((found) => [nameOf(found), found.name, found.entry.name].includes(name));
    const own = fitting.filter(({ entry }) => given.includes(entry));
    if (fitting.length === 0)
      throw new CatalogError(
        'unknown-name',
        `there is no task ${name}`,
        didYouMean(
          name,
          known.map((found) => found.name),
        ) ?? hint(name),
      );
    return own.length > 0 ? own : fitting;
  });
}

function describe(found: FoundTask, parts: readonly PartMatch[]): Line[] {
  const isComposite = parts.some(({ path }) => path.length > 0);
  const rowsOf = ({ robots }: PartMatch): Line[] =>
    robots.length === 0
      ? ['  There are no robots. `catalog add` their models, or name their files.']
      : table(
          robots
            .toSorted((a, b) => a.lacks.length - b.lacks.length)
            .map(({ robot, lacks }) => [
              lacks.length === 0 ? styled('green', 'can') : styled('red', 'cannot'),
              nameOf(robot),
              lacks.map(({ text }) => text).join('; '),
            ]),
          '  ',
        );
  if (!isComposite) return [styled('bold', nameOf(found)), ...parts.flatMap(rowsOf)];
  const without = ({ robots }: PartMatch): string =>
    robots.some(({ lacks }) => lacks.length === 0)
      ? 'those that can are needed for other parts'
      : 'no robot can do it';
  return [
    [styled('bold', nameOf(found)), styled('dim', `  ${count(parts.length, 'part')}`)],
    ...parts.flatMap((part) => ['', part.name, ...rowsOf(part)]),
    '',
    'Proposed',
    ...table(
      parts.map((part) => [
        part.name,
        part.proposed ? nameOf(part.proposed) : styled('red', `none: ${without(part)}`),
      ]),
      '  ',
    ),
  ];
}

function asJson(found: FoundTask, parts: readonly PartMatch[]): object {
  const idOf = ({ entry, name }: FoundSystem): object => ({ package: entry.name, name });
  return {
    task: found.name,
    package: found.entry.name,
    arguments: mapValues(found.task.arguments ?? {}, (argument) => argument.default ?? null),
    parts: parts.map(({ name, proposed, steps, robots }) => ({
      name,
      proposed: proposed ? idOf(proposed) : null,
      steps,
      robots: robots.map(({ robot, lacks }) => ({ ...idOf(robot), can: lacks.length === 0, lacks })),
    })),
  };
}
