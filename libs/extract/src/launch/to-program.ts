import { allOf, splitWords, type ProgramAction } from '@roscatalog/formats';
import {
  hasSubstitutions,
  parseTemplate,
  printTemplate,
  rewriteTemplate,
  type Program,
} from '@roscatalog/models';
import { fileNameOf } from '../paths.ts';
import type { Keys } from './names.ts';
import type { Place } from './place.ts';

/** A line for a shell may hold several commands. */
export function toPrograms(
  action: ProgramAction,
  place: Place,
  keys: Keys,
): [key: string, program: Program][] {
  const written = action.args.map((word) => withBareExecutables(place.text(word)));
  const given = action.isForShell || written.length === 1 ? splitWords(written.join(' ')) : written;
  const [shell = '', option, line] = given;
  const isWrapped = /(^|\/)(ba|z|da)?sh$/.test(shell) && option === '-c' && line !== undefined;
  const isForShell = isWrapped || action.isForShell === true;
  const words = isWrapped ? splitWords(line) : given;
  return (isForShell ? commandsIn(words) : [words]).map(([first = '', ...rest]) => {
    const command = [...asRos2Run(first), ...rest];
    const program = {
      command,
      shell: isForShell || undefined,
      if: allOf(place.conditions),
      at: place.at(action),
    };
    return [keys.take(keyOf(command), 'program'), program];
  });
}

/** Those that `&&`, `&` or `;` join, as in `sleep 5 && ros2 run demo talker`. */
function commandsIn(words: readonly string[]): string[][] {
  const commands: string[][] = [[]];
  for (const word of words) {
    const [, before] = /^(\S*?)(?:&&|&|;)$/.exec(word) ?? [];
    if (before !== '') commands.at(-1)?.push(before ?? word);
    if (before !== undefined) commands.push([]);
  }
  return commands.filter((command) => command.length > 0);
}

/** `$(find-exec ros2)` searches the PATH, as the word `ros2` does. */
function withBareExecutables(word: string): string {
  return rewriteTemplate(word, ({ name, args: [executable = []] }) =>
    name === 'find-exec' ? printTemplate(executable) : undefined,
  );
}

/** `$(exec-in-pkg talker demo)` is the file that `ros2 run demo talker` starts. */
function asRos2Run(word: string): string[] {
  const [only, more] = parseTemplate(word);
  if (more !== undefined || typeof only !== 'object' || only.name !== 'exec-in-pkg') return [word];
  return ['ros2', 'run', ...only.args.map(printTemplate).reverse()];
}

/** Such as `gzserver`, `ros2_bag`, or `talker` for `ros2 run demo talker`. */
function keyOf(command: readonly string[]): string {
  const [first = '', verb = '', , executable = ''] = command.map(fileNameOf);
  const name = first !== 'ros2' ? first : verb === 'run' ? executable : `${first}_${verb}`;
  return hasSubstitutions(name) ? '' : name;
}
