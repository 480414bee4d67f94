import { nodeTemplate, parseNodeTemplate, type Parameter } from '@roscatalog/models';
import { granting, opposite } from '../evaluate/condition.ts';
import { isEqual, templateOf } from '../evaluate/configured.ts';
import { isConfigured } from '../evaluate/inspect.ts';
import { spell } from '../ros/names.ts';
import type { FoundNode, FoundParameter } from '../ros/process.ts';
import { existenceOf, reachingAtBest } from '../ros/situations.ts';

/** A parameter, and the one that is declared instead where parameters give another name. */
export function withRenamed(found: FoundParameter): FoundParameter[] {
  const { name, renamed } = found;
  if (renamed?.from === undefined) return [found];
  const differs = { condition: opposite(isEqual(renamed.from, name)) };
  const parts = parseNodeTemplate(renamed.from).map((part) => (typeof part === 'string' ? part : '*'));
  const declared = renamed.situations.declared.map((guards) => [...guards, differs]);
  return [found, { ...renamed, name: spell(parts.join('')), situations: { declared, read: [] } }];
}

/** Adds what other parameters decide: whether it is there, its name and its default. */
export function toParameter(
  { name, from, parameter, situations, value, needsDeclaring }: FoundParameter,
  node: FoundNode,
): Parameter {
  const own = ['param', 'has', 'given'].map((each) => nodeTemplate(each, from ?? name).slice(0, -1));
  const mentionsItself = (template: string): boolean =>
    own.some((each) => template.includes(`${each})`) || template.includes(`${each} `));
  const places = situations.declared.length > 0 ? situations.declared : situations.read;
  // As in `if (!has_parameter(name)) declare_parameter(name)`.
  const condition = granting(
    reachingAtBest(places, node),
    (leaf) => leaf.op === 'atom' && mentionsItself(leaf.template),
  );
  const existence = existenceOf(condition, [from], node);
  const initial = value && isConfigured(value) ? templateOf(value) : undefined;
  const defaultFrom = initial === undefined || mentionsItself(initial) ? undefined : existence.write(initial);
  return {
    ...parameter,
    defaultFrom: defaultFrom?.includes('$(') && defaultFrom !== '$(unknown)' ? defaultFrom : undefined,
    nameFrom: from && existence.write(from),
    if: existence.if,
    each: existence.each,
    undeclared:
      (needsDeclaring && situations.declared.length === 0 && !mayBeDeclared(name, node)) || undefined,
  };
}

const vagueNames = new WeakMap<FoundNode, string[]>();

/** A declaration whose name is known only in part may be this parameter's. */
function mayBeDeclared(name: string, node: FoundNode): boolean {
  const declared = (): string[] =>
    [...node.parameters.values()]
      .filter(({ situations }) => situations.declared.length > 0)
      .map((each) => each.name);
  if (name.includes('*')) return declared().some((each) => mayBeSame(each, name) || mayBeSame(name, each));
  const patterns = vagueNames.get(node) ?? declared().filter((each) => each.includes('*'));
  vagueNames.set(node, patterns);
  return patterns.some((each) => mayBeSame(each, name));
}

function mayBeSame(pattern: string, name: string): boolean {
  const [start = '', ...rest] = pattern.split('*');
  return rest.length === 0 ? pattern === name : name.startsWith(start) && name.endsWith(rest.at(-1) ?? '');
}
