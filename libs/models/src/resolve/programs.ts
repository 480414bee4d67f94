import type { Catalog } from '../catalog.ts';
import { isUnknown } from '../names.ts';
import type { Program } from '../schemas/types.ts';
import { holds, substitute } from './arguments.ts';
import type { GraphNode, GraphProgram } from './graph.ts';
import { placeNode, type Scope } from './place-node.ts';
import { readRosArguments } from './ros-arguments.ts';
import { TOP } from './scope.ts';
import { parseTemplate } from './template.ts';

export function placeProgram(key: string, written: Program, scope: Scope): GraphProgram {
  return {
    id: [...scope.within, key].join('/'),
    within: scope.within,
    path: ['programs', key],
    written,
    words: written.command.flatMap((word) => {
      const text = substitute(word, scope.arguments);
      return written.shell && isBare(word) ? (text.match(/(?:\$\([^()]*\)|\S)+/g) ?? []) : text;
    }),
    isUncertain: scope.isUncertain || holds(written.if, scope.arguments) === undefined,
  };
}

/** A word with a space of its own was in quotes, where a shell does not split what a substitution gives. */
function isBare(word: string): boolean {
  return word !== '' && !parseTemplate(word).some((part) => typeof part === 'string' && /\s/.test(part));
}

/** The words after `ros2 <verb>`, if that is the command. */
export function wordsOfVerb({ words }: GraphProgram, verb: string): string[] | undefined {
  const [program = '', first, ...rest] = words;
  return /(^|\/)ros2$/.test(program) && first === verb ? rest : undefined;
}

/** A command gets none of the namespaces, remappings and parameters that launch gives to nodes. */
export function scopeOfCommand(scope: Scope, { isUncertain }: Pick<GraphProgram, 'isUncertain'>): Scope {
  return { ...scope, ...TOP, within: scope.within, isUncertain };
}

/** The node that `ros2 run` starts. */
export function nodeOfProgram(program: GraphProgram, scope: Scope, catalog: Catalog): GraphNode | undefined {
  const words = wordsOfVerb(program, 'run') ?? [];
  const [pkg, executable, ...rest] = words[0] === '--prefix' ? words.slice(2) : words;
  if (pkg === undefined || executable === undefined || isUnknown(pkg + executable)) return undefined;
  const written = { from: `${pkg}.${executable}`, ...readRosArguments(rest), at: program.written.at };
  const node = placeNode(String(program.path.at(-1)), written, scope, catalog);
  return Object.assign(node, { role: 'command', path: program.path });
}
