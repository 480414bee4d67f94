import { nodeTemplate, type Parameter } from '@roscatalog/models';
import { granting } from '../evaluate/condition.ts';
import { templateOf } from '../evaluate/configured.ts';
import { isConfigured } from '../evaluate/inspect.ts';
import type { FoundParameter } from '../ros/process.ts';
import { existenceOf, reachingAtBest, type Background } from '../ros/situations.ts';

/** Adds what other parameters decide: whether it is there, its name and its default. */
export function toParameter(
  { name, from, parameter, situations, value }: FoundParameter,
  node: Background,
): Parameter {
  const own = ['param', 'has'].map((each) => nodeTemplate(each, from ?? name).slice(0, -1));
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
    defaultFrom: defaultFrom?.includes('$(') ? defaultFrom : undefined,
    nameFrom: from && existence.write(from),
    if: existence.if,
    each: existence.each,
  };
}
