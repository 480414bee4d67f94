import { LIMITS } from '../limits.ts';
import type { Value } from '../value.ts';
import { evaluateTemplate, truthOfValue, type TemplateContext } from './node-template.ts';

/** A port, parameter, plugin or node whose existence the configuration decides. */
export interface Repeated {
  if?: string | undefined;
  each?: readonly string[] | undefined;
}

export interface Instance {
  /** With the items that it is made for. */
  context: TemplateContext;
  /** Its lists and its condition are known. */
  isCertain: boolean;
}

/** The times that a part is made. A list that is not known gives one instance, whose item is not known. */
export function instancesOf(part: Repeated, context: TemplateContext): Instance[] {
  let instances: Instance[] = [{ context, isCertain: true }];
  if (part.each === undefined && part.if === undefined) return instances;
  for (const list of part.each ?? [])
    instances = instances.flatMap((outer) => itemsOf(list, outer)).slice(0, LIMITS.instances + 1);
  if (instances.length > LIMITS.instances)
    instances[LIMITS.instances] = { context: { ...context, items: [] }, isCertain: false };
  return instances.flatMap((instance) => {
    const truth = part.if === undefined || truthOfValue(evaluateTemplate(part.if, instance.context));
    return truth === false ? [] : [{ ...instance, isCertain: instance.isCertain && truth === true }];
  });
}

function itemsOf(list: string, { context, isCertain }: Instance): Instance[] {
  const items = evaluateTemplate(list, context);
  const withItem = (item: Value | undefined): Instance => ({
    context: { ...context, items: [...(context.items ?? []), item] },
    isCertain: isCertain && item !== undefined && item !== '*',
  });
  return Array.isArray(items) ? items.slice(0, LIMITS.instances + 1).map(withItem) : [withItem(undefined)];
}
