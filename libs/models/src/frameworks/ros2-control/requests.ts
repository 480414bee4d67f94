import { joinNames } from '../../names.ts';
import type { GraphNode, GraphProgram } from '../../resolve/graph.ts';
import { wordsOfVerb } from '../../resolve/programs.ts';
import { readWords, valueIn, type Words } from '../words.ts';

/** What a spawner or `ros2 control load_controller` asks of a controller manager. */
export interface ControllerRequest {
  name: string;
  /** The manager's full name. */
  manager: string;
  /** The lookup name, where the command gives it. */
  type: string | undefined;
  /** The paths of further parameter files for the controller. */
  files: string[];
  /** The words that follow `--ros-args` for the controller's node. */
  rosArguments: string[];
  /** If it is only loaded, it has yet to make most of its ports. */
  isConfigured: boolean;
}

export const SPAWNERS = ['controller_manager/spawner', 'controller_manager/spawner.py'];

const VALUED = [
  '-c --controller-manager',
  '-p --param-file',
  '-n --namespace',
  '-t --controller-type',
  '--controller-ros-args',
  '--controller-manager-timeout',
  '--switch-timeout',
  '--service-call-timeout',
  '--set-state',
  '--spin-time',
];

function wordsOf(args: readonly string[]): Words {
  // What follows --ros-args is for the spawner's own node.
  const end = args.findIndex(
    (word, index) => word === '--ros-args' && args[index - 1] !== '--controller-ros-args',
  );
  return readWords(end < 0 ? args : args.slice(0, end), VALUED, ['-u --unload-on-kill']);
}

export function staysToUnload(args: readonly string[]): boolean {
  return wordsOf(args).options.has('--unload-on-kill');
}

function managerIn(words: Words, namespace: string): string {
  const around = joinNames('/', valueIn(words, '--namespace') || namespace);
  return joinNames(around, valueIn(words, '--controller-manager') ?? 'controller_manager');
}

/** Since Jazzy, each `--controller` may start a controller's own options. */
export function requestsOfSpawner({
  args,
  namespace,
}: Pick<GraphNode, 'args' | 'namespace'>): ControllerRequest[] {
  const manager = managerIn(wordsOf(args), namespace);
  const starts = [...args.keys()].filter((index) => args[index] === '--controller');
  const common = args.slice(0, starts[0]);
  const groups = starts.map((start, index) => args.slice(start + 1, starts[index + 1]));
  return (groups.length > 0 ? groups : [[]]).flatMap((group) => {
    const words = wordsOf([...common, ...group]);
    return words.positionals.map((name) => ({
      name: name.replace(/^\//, ''),
      manager,
      type: valueIn(words, '--controller-type'),
      files: words.options.get('--param-file') ?? [],
      rosArguments: (words.options.get('--controller-ros-args') ?? []).flatMap((each) => each.split(/\s+/)),
      isConfigured: !words.options.has('--load-only'),
    }));
  });
}

export function requestsOfProgram(program: GraphProgram): ControllerRequest[] {
  const [verb, ...args] = wordsOfVerb(program, 'control') ?? [];
  // The other two are Foxy's and Galactic's.
  if (!/^load_(start_|configure_)?controller$/.test(verb ?? '')) return [];
  const words = wordsOf(args);
  const [name, ...files] = words.positionals;
  const isConfigured = verb !== 'load_controller' || words.options.has('--set-state');
  const manager = managerIn(words, '/');
  return name === undefined
    ? []
    : [{ name, manager, type: undefined, files, rosArguments: [], isConfigured }];
}
