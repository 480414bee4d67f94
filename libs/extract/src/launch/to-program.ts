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

export function toProgram(action: ProgramAction, place: Place, keys: Keys): [key: string, program: Program] {
  const written = action.args.map((word) => withBareExecutables(place.text(word)));
  const words = action.isForShell || written.length === 1 ? splitWords(written.join(' ')) : written;
  const command = [...asRos2Run(words[0] ?? ''), ...words.slice(1)];
  return [
    keys.take(keyOf(command), 'program'),
    { command, shell: action.isForShell || undefined, if: allOf(place.conditions), at: place.at(action) },
  ];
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
