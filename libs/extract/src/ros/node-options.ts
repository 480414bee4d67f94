import { itemsOf } from '../evaluate/collections.ts';
import { fieldOf, isSoft, truthOf } from '../evaluate/inspect.ts';
import { textOf } from '../evaluate/text.ts';
import { UNKNOWN, bool, external, instanceOf, type Call, type Text, type Value } from '../evaluate/values.ts';

const OPTIONS = 'rclcpp.NodeOptions';

/** What the code that makes a ROS 2 node says about where it runs, and whose arguments it gets. */
export interface Placement {
  /** The name and namespace that its own command line gives it, which win over those from launch. */
  ownName?: Text | undefined;
  ownNamespace?: Text | undefined;
  /** That command line's remappings, by the name that each replaces. */
  remappings?: ReadonlyMap<string, Text> | undefined;
  /** The namespace that its constructor is given, which launch may replace. */
  namespace?: Text | undefined;
  /** Its NodeOptions, and the command line that they held when it was made. */
  options?: Value | undefined;
  commandLine?: Value | undefined;
  ignoresProcess?: boolean | undefined;
}

/** The options that a container gives a component. */
export function containerOptions(): Value {
  return instanceOf(external(OPTIONS), { isFromContainer: bool(true) });
}

/** Reads the arguments of a node's constructor, in C++ or Python. */
export function placementOf({ args, named }: Call, name: Text, namespace: Value | undefined): Placement {
  const options = args.find(
    (arg) => arg.kind === 'object' && arg.externals.some(({ path }) => path === OPTIONS),
  );
  const commandLine = fieldOf(options, 'arguments') ?? named?.get('cli_args');
  const usesGlobal = fieldOf(options, 'use_global_arguments') ?? named?.get('use_global_arguments');
  const words = itemsOf(commandLine ?? UNKNOWN).items.filter((word) => word.kind === 'text');
  const ownName = replacement(words, '__node|__name', name);
  return {
    ownName,
    ownNamespace: replacement(words, '__ns', ownName ?? name),
    namespace: namespace && isName(namespace) ? textOf(namespace) : undefined,
    remappings: remappingsIn(words),
    options,
    commandLine,
    ignoresProcess:
      usesGlobal &&
      truthOf(usesGlobal) === false &&
      !isSoft(usesGlobal) &&
      !fieldOf(options, 'isFromContainer'),
  };
}

export function sharesOptions(node: Placement, owner: Placement): boolean {
  return (
    node.options !== undefined && node.options === owner.options && node.commandLine === owner.commandLine
  );
}

/** C++ takes a namespace or the options as the second argument. */
function isName(value: Value): boolean {
  if (value.kind === 'text') return value.value !== '' || value.from !== undefined;
  if (value.kind === 'either') return value.options.some(isName);
  return (
    value.kind === 'unknown' &&
    (value.from !== undefined || (value.type?.kind === 'type' && value.type.of === 'text'))
  );
}

/** Of several rules for a name, the first applies. */
function remappingsIn(words: readonly Text[]): Map<string, Text> {
  const rules = words.flatMap((word, index): [string, Text][] => {
    const [start, name] = /^(?!__)([\w/~]+):=/.exec(word.value) ?? [];
    const isRule = /^(-r|--remap)$/.test(words[index - 1]?.value ?? '');
    return isRule && start && name ? [[name, withoutStart(word, start)]] : [];
  });
  return new Map(rules.toReversed());
}

function withoutStart(word: Text, start: string | RegExp): Text {
  return { ...word, value: word.value.replace(start, ''), from: word.from?.replace(start, '') };
}

/** What the first rule `[node:]key:=value` for this node gives. */
function replacement(words: readonly Text[], keys: string, node: Text): Text | undefined {
  const rule = new RegExp(`^(?:([^:]*):)?(?:${keys}):=`);
  const word = words.find(({ value }) => {
    const match = rule.exec(value);
    return match !== null && (match[1] ?? node.value) === node.value;
  });
  return word && withoutStart(word, rule);
}
