import type { Path } from '@roscatalog/models';
import { SyntaxFault } from '../text/source-text.ts';
import { namesIn, partsOf, stringsIn, type Lines, type Sections, type Statement } from './lines.ts';

export const DEFINITION = /^(robot|compositeTask)\s/;

const STEP = 'push(id="1", sync(2), after("3"), args=("4", "5")):';
const QUOTED = String.raw`(?:"[^"]*"|'[^']*'|[^)"'])*`;
const OPTION = new RegExp(
  String.raw`\s*(?:id\s*=\s*("[^"]*"|'[^']*')|(sync|after|args)\s*=?\s*\((${QUOTED})\)|([A-Za-z_]\w*))\s*(?:,|$)`,
  'y',
);

/** Reads a `compositeTask` into `tasks`. */
export function readCompositeTask(
  head: Statement,
  lines: Lines,
  tasks: Map<string, unknown>,
  sections: Sections,
): void {
  const [name = '', taken] = partsOf(
    head,
    /^compositeTask\s+(\w+)\s*\(([\w\s,]*)\)\s*:$/,
    'compositeTask Patrol(lat,lng):',
  );
  const [parts, path] = [new Map<string, unknown>(), ['tasks', name, 'parts']];
  lines.each(DEFINITION, (statement) => {
    const [part = ''] = partsOf(statement, /^task\s+(\w+)\s*\(\s*\)\s*:$/, 'task guard_door():');
    const steps: object[] = [];
    lines.each(/^(robot|compositeTask|task)\s/, (line) => {
      const step: Path = [...path, part, 'steps', steps.length];
      steps.push(readStep(line));
      sections.places.set(step, line.at);
    });
    sections.add(parts, path, part, { steps }, statement);
  });
  const task = {
    arguments: Object.fromEntries(namesIn(taken).map((each) => [each, {}])),
    parts: Object.fromEntries(parts),
  };
  sections.add(tasks, ['tasks'], name, task, head);
}

/** A bare name, such as `lat`, passes on one of the task's arguments. */
function readStep(statement: Statement): object {
  const [action, options = ''] = partsOf(statement, /^(\w+)\s*\((.*)\)\s*:?$/, STEP);
  const step = {
    action,
    arguments: [] as string[],
    after: [] as string[],
    id: undefined as string | undefined,
    sync: undefined as string | undefined,
  };
  for (OPTION.lastIndex = 0; options.slice(OPTION.lastIndex).trim() !== '';) {
    const start = OPTION.lastIndex;
    const [match, id, key, list = '', name] = OPTION.exec(options) ?? [];
    if (!match)
      throw new SyntaxFault(
        statement.at,
        `cannot read ${options.slice(start, start + 60).trim()}`,
        `write it like this: ${STEP}`,
      );
    if (key !== undefined && key !== 'sync' && list.replace(/"[^"]*"|'[^']*'|[\s,]/g, '') !== '')
      throw new SyntaxFault(statement.at, `${key} takes text in quotes`, `write it like this: ${STEP}`);
    if (id) [step.id] = stringsIn(id);
    else if (name) step.arguments.push(`$(var ${name})`);
    else if (key === 'sync') step.sync = list.trim();
    else step[key === 'after' ? 'after' : 'arguments'].push(...stringsIn(list));
  }
  return Object.fromEntries(
    Object.entries(step).filter(
      ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
    ),
  );
}
