import type { ModelReading, ReadModel } from '../model-reading.ts';
import { SourceText, SyntaxFault } from '../text/source-text.ts';
import { Lines, Sections } from './lines.ts';
import { packageNameOf, readRobot } from './read-robot.ts';
import { DEFINITION, readCompositeTask } from './read-tasks.ts';

const NEVER = /$^/;

/** Reads the Task Definition Language. Each robot is a package, and the tasks are one that is named after the file. */
export function readTdl(text: string, file: string): ModelReading {
  const source = new SourceText(file, text);
  const [lines, tasks, sections] = [new Lines(source), new Map<string, unknown>(), new Sections()];
  const models: ReadModel[] = [];
  lines.each(NEVER, (statement) => {
    if (!DEFINITION.test(statement.text))
      throw new SyntaxFault(
        statement.at,
        'expected a robot or a compositeTask',
        'start one with robot rover: or compositeTask Patrol(lat,lng):',
      );
    if (statement.text.startsWith('robot')) models.push(readRobot(statement, lines));
    else readCompositeTask(statement, lines, tasks, sections);
  });
  sections.places.set([], source.at(0, 0));
  const name = packageNameOf(file.replace(/^.*[/\\]|\.\w+$/g, '')) || 'tasks';
  if (tasks.size > 0)
    models.push({ model: { name, tasks: Object.fromEntries(tasks) }, places: sections.places, likelyRos: 1 });
  return { models, findings: source.findings };
}

/** Other languages have this extension too. */
export function isTdl(text: string): boolean {
  return /^\s*(robot\s+\w+\s*:|compositeTask\s)/m.test(text);
}
