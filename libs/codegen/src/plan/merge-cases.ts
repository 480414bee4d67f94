import { Double, type Substitution, type Template } from '@roscatalog/models';
import type { PlannedParameters } from './plan.ts';

/**
 * Makes one list of the parts that are planned for each case of some conditions. In the case at index `i`,
 * condition `n` holds if bit `n` of `i` is set. A part that differs between cases is listed once for each form.
 */
export function mergeCases<Part extends PlannedParameters>(cases: Part[][], conditions: Template[]): Part[] {
  if (conditions.length === 0) return cases.flat();
  const forms = new Map<string, { part: Part; indexes: Set<number> }>();
  const order = new Map<string, number>();
  for (const [index, parts] of [...cases.entries()].reverse()) {
    for (const part of parts) {
      const key = keyOf(part);
      const form = forms.get(key) ?? { part, indexes: new Set() };
      forms.set(key, form);
      form.indexes.add(index);
      if (!order.has(part.id)) order.set(part.id, order.size);
    }
  }
  return [...forms.values()]
    .map(({ part, indexes }) => ({ ...part, when: [...part.when, ...conditionFor(indexes, conditions)] }))
    .sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0));
}

function keyOf(part: PlannedParameters): string {
  return JSON.stringify({ ...part, found: undefined }, (_, item: unknown) =>
    typeof item === 'bigint' || item instanceof Double ? { number: String(item) } : item,
  );
}

/** Conditions that all hold in exactly these cases. */
function conditionFor(indexes: ReadonlySet<number>, conditions: Template[], bit = 0): Template[] {
  const condition = conditions[bit];
  if (!condition) return [];
  const half = (value: number): Set<number> =>
    new Set([...indexes].filter((index) => index % 2 === value).map((index) => index >> 1));
  const [yes, no] = [half(1), half(0)];
  const [ifYes, ifNo] = [yes, no].map((each) => conditionFor(each, conditions, bit + 1)) as [
    Template[],
    Template[],
  ];
  const negation = [{ name: 'not', args: [condition] }];
  if (no.size === 0) return [condition, ...ifYes];
  if (yes.size === 0) return [negation, ...ifNo];
  if (yes.size === no.size && [...yes].every((index) => no.has(index))) return ifYes;
  const first = ifNo.length === 0 ? ifYes : [condition, ...ifYes];
  const second = ifYes.length === 0 ? ifNo : [negation, ...ifNo];
  return [[{ name: 'or', args: [allOf(first), allOf(second)] }]];
}

/** One condition out of at least one. */
export function allOf(conditions: Template[]): Template {
  return conditions.reduce((a, b): Substitution[] => [{ name: 'and', args: [a, b] }]);
}

/** A condition without its leading `not`s, and whether an odd number were taken off. */
export function withoutNegation(condition: Template): [Template, isNegated: boolean] {
  const [only, more] = condition;
  if (typeof only !== 'object' || only.name !== 'not' || more !== undefined) return [condition, false];
  const [inner, isNegated] = withoutNegation(only.args[0] ?? []);
  return [inner, !isNegated];
}
