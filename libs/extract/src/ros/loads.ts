import type { Load, RosVersion } from '@roscatalog/models';
import { computedBy } from '../evaluate/configured.ts';
import { knownText, optionsOf } from '../evaluate/inspect.ts';
import type { Situation } from '../evaluate/path.ts';
import { changeText, textOf } from '../evaluate/text.ts';
import { UNKNOWN, external, instanceOf, type Call, type Site, type Value } from '../evaluate/values.ts';
import type { Use } from './library.ts';
import { spell } from './names.ts';
import type { Process } from './process.ts';

/** One time that a node is seen to load a plugin. */
export interface FoundLoad {
  /** In C++'s spelling. `*` if it is not known. */
  base: string;
  site: Site;
  ros: RosVersion;
  situation: Situation;
  /** It is under a condition, be that one of parameters or not. */
  isInBranch: boolean;
  /** The lookup name. */
  name?: Value;
  /** The strings that the plugin is set up with. Its name is among them. */
  given?: Value[];
  /** What a framework's row says instead. */
  stated?: Omit<Load, 'base'>;
}

/** By the objects that stand for the plugins in their host's code. */
const loaded = new WeakMap<Value, FoundLoad>();

export function noteLoad(
  { handle, process }: Use,
  facts: Omit<FoundLoad, 'ros' | 'situation' | 'isInBranch'>,
): FoundLoad {
  const [{ machine, ros }, { node }] = [process, handle()];
  const load = {
    ...facts,
    ros,
    situation: machine.path.situation,
    isInBranch: machine.branches > node.branches,
  };
  (node.loads ??= []).push(load);
  machine.noteFind();
  return load;
}

/** `createInstance` and its like, on a `ClassLoader<Base>`. */
export function loadPlugin(use: Use): Value {
  const { typeArgs, args, call } = use;
  const load = { base: spellType(typeArgs[0]), name: args.name ?? UNKNOWN, site: call.site };
  const plugin = instanceOf(external('pluginlib.Plugin'));
  loaded.set(plugin, noteLoad(use, load));
  return plugin;
}

/** A loader's `getName`, with which ROS 1's hosts name a plugin after its class. */
export function shortName({ args: { name = UNKNOWN } }: Use): Value {
  const short = changeText(name, (whole) => whole.split(/[/:]/).at(-1) ?? '');
  return computedBy(short, 'short-name', name);
}

/** Whether this is a call on a loaded plugin. What that does with the node is in the plugin's own entry. */
export function noteCallOnPlugin(receiver: Value, method: string, { args }: Call, process: Process): boolean {
  const load = loaded.get(receiver);
  const given = args.filter((arg) => !process.handleOf(arg) && optionsOf(arg).some(isText));
  if (load && given.length > 0 && /init|configure|setup/i.test(method)) load.given ??= given;
  return load !== undefined;
}

function isText(value: Value): boolean {
  return (
    value.kind === 'text' ||
    (value.kind === 'unknown' && value.type?.kind === 'type' && value.type.of === 'text')
  );
}

/** A text as a template, with `*` for what is not known. */
export function templateOf(value: Value): string {
  const { from, value: written, isInexact } = textOf(value);
  if (isInexact) return '*';
  return knownText(value) === '' && !from ? '' : spell(from ?? written);
}

function spellType(type: Value | undefined): string {
  const name =
    type?.kind === 'external'
      ? type.path
      : type?.kind === 'class' || type?.kind === 'type'
        ? type.name
        : undefined;
  const args = type && 'args' in type ? type.args.map(spellType) : [];
  return name === undefined
    ? '*'
    : name.replaceAll('.', '::') + (args.length > 0 ? `<${args.join(', ')}>` : '');
}
