import { SAFE_NAMES, expectedName, joinNames, type Program, type RosVersion } from '@roscatalog/models';

export interface ProbedProgram {
  package: string | null;
  executable: string;
  words: string[];
}

/** ROS 2's options that are followed by a value. */
const WITH_VALUE = /^(-[rpe]|--(remap|param|params-file|enclave|log-level|log-config-file|log-file-name))$/;

export function readCommandLine(probed: ProbedProgram, ros: RosVersion): Program {
  const isNamed = SAFE_NAMES.package.test(probed.package ?? '') && SAFE_NAMES.file.test(probed.executable);
  const { rules, args } = ros === 1 ? splitRos1(probed.words) : splitRos2(probed.words);
  // Of two rules for one name, ROS 1 takes the last and ROS 2 the first.
  const all = new Map(ros === 1 ? rules : rules.toReversed());
  const isPort = (name: string): boolean => !name.startsWith('_') && !expectedName('port', name, ros);
  return {
    package: (isNamed && probed.package) || undefined,
    executable: probed.executable,
    name: all.get('__node') ?? all.get('__name'),
    namespace: joinNames('/', all.get('__ns') ?? ''),
    remap: new Map(rules.filter(([from, to]) => all.get(from) === to && isPort(from) && isPort(to))),
    given: new Set(rules.flatMap(([from]) => /^_([^_].*)/.exec(from)?.[1]?.replaceAll('/', '.') ?? [])),
    args,
  };
}

interface Split {
  /** A parameter's name starts with `_`, as on ROS 1's command line. */
  rules: [string, string][];
  args: string[];
}

function ruleOf(word: string): [string, string] {
  const [from = '', ...to] = word.split(':=');
  return [from, to.join(':=')];
}

function splitRos1(words: readonly string[]): Split {
  const isRule = (word: string): boolean => /^[~/\w][\w/]*:=/.test(word);
  return { rules: words.filter(isRule).map(ruleOf), args: words.filter((word) => !isRule(word)) };
}

function splitRos2(words: readonly string[]): Split {
  const split: Split = { rules: [], args: [] };
  let isForRos = false;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    if (word === '--ros-args' || (isForRos && word === '--')) isForRos = word !== '--';
    else if (!isForRos && /^[~/\w][\w/]*:=/.test(word)) split.rules.push(ruleOf(word));
    else if (!isForRos) split.args.push(word);
    else if (WITH_VALUE.test(word)) {
      const [whole, to] = ruleOf(words[++index] ?? '');
      // It may start with a node's name, or with rostopic:// or rosservice://.
      const from = whole.replace(/^(\w+:(?!\/\/))?(ros(topic|service):\/\/)?/, '');
      if (/^(-r|--remap)$/.test(word)) split.rules.push([from, to]);
      if (/^(-p|--param)$/.test(word)) split.rules.push([`_${from}`, to]);
    }
  }
  return split;
}
