import { UNSET_TEMPLATE, negation, under, whenever, type LaunchAction } from '@roscatalog/formats';
import { asText, hasSubstitutions, isRecord, own, substitution, type Value } from '@roscatalog/models';
import { isDeepStrictEqual } from 'node:util';

/** A run with one argument at another value than its default, and the condition that says so. */
export interface Variant<Part = readonly LaunchAction[]> {
  when: string;
  part: Part;
}

/** The actions of the run at defaults, with what the other runs do differently put under their conditions. */
export function mergeRuns(usual: readonly LaunchAction[], variants: readonly Variant[]): LaunchAction[] {
  const inUsual = keyed(usual);
  const others = variants.map(({ when, part }) => ({ when, part: keyed(part) }));
  return orderOf([inUsual, ...others.map(({ part }) => part)]).flatMap((key) => {
    const action = inUsual.get(key);
    const having = others.flatMap(({ when, part }) => {
      const other = part.get(key);
      return other ? [{ when, part: other }] : [];
    });
    if (action) {
      const lacking = others.filter(({ part }) => !part.has(key));
      return lacking.reduce((each, { when }) => under(negation(when), each), mergeAction(action, having));
    }
    const [first, ...rest] = having;
    if (!first) return [];
    const when = rest.length > 0 ? substitution('any', ...having.map((each) => each.when)) : first.when;
    return under(when, mergeAction(first.part, rest));
  });
}

/** An action is the same in two runs if it is made at the same line, and as often before. */
function keyed(actions: readonly LaunchAction[]): Map<string, LaunchAction> {
  const counts = new Map<string, number>();
  return new Map(
    actions.map((action) => {
      const detail =
        action.kind === 'remap'
          ? action.from
          : action.kind === 'let' || action.kind === 'argument'
            ? action.name
            : action.kind === 'parameters' && !action.values;
      const key = [action.kind, action.path, action.line, detail].join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [`${key} ${counts.get(key) ?? 0}`, action];
    }),
  );
}

/** All the keys. One that a later run adds goes after the key that it follows there. */
function orderOf(runs: readonly ReadonlyMap<string, unknown>[]): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  for (const run of runs) {
    let previous = '';
    for (const key of run.keys()) {
      if (!seen.has(key)) order.splice(order.lastIndexOf(previous) + 1, 0, key);
      seen.add((previous = key));
    }
  }
  return order;
}

/** What a field of an action means when it is left out. */
const ABSENT: Readonly<Record<string, string>> = {
  if: 'True',
  name: '',
  namespace: '',
  default: UNSET_TEMPLATE,
};

function mergeAction(usual: LaunchAction, variants: readonly Variant<LaunchAction>[]): LaunchAction {
  const fields = mergeMembers(usual, variants, (value, others, field) => {
    if (field === 'actions' || field === 'arguments')
      return mergeRuns(value as LaunchAction[], others as Variant[]);
    if (field === 'values' || field === 'rewrites') return mergeValue(value, others);
    if (
      field === 'args' &&
      Array.isArray(value) &&
      others.every(({ part }) => (part as unknown[]).length === value.length)
    )
      return value.map((word, index) =>
        chain(
          word,
          others.map(({ when, part }) => ({ when, part: (part as unknown[])[index] })),
          '',
        ),
      );
    const isText =
      /^(if|name|namespace|default|value|from|to|file|package|executable|plugin|container)$/.test(field);
    return isText ? chain(value, others, own(ABSENT, field) ?? '') : value;
  });
  return fields as unknown as LaunchAction;
}

function mergeMembers(
  usual: object,
  variants: readonly Variant<object>[],
  merge: (value: unknown, others: Variant<unknown>[], name: string) => unknown,
): Record<string, unknown> {
  const member = (whole: object, name: string): unknown => own(whole as Record<string, unknown>, name);
  const names = new Set([usual, ...variants.map(({ part }) => part)].flatMap((whole) => Object.keys(whole)));
  return Object.fromEntries(
    [...names].map((name) => {
      const value = member(usual, name);
      const others = variants
        .map(({ when, part }) => ({ when, part: member(part, name) }))
        .filter(({ part }) => !isDeepStrictEqual(part, value));
      return [name, others.length > 0 ? merge(value, others, name) : value];
    }),
  );
}

function mergeValue(usual: unknown, variants: readonly Variant<unknown>[]): unknown {
  const values = [usual, ...variants.map(({ part }) => part)].filter((each) => each !== undefined);
  if (values.some(isRecord)) {
    const members = (value: unknown): object => (isRecord(value) ? value : {});
    return mergeMembers(
      members(usual),
      variants.map(({ when, part }) => ({ when, part: members(part) })),
      mergeValue,
    );
  }
  const merged = chain(usual, variants, UNSET_TEMPLATE);
  const isString = (value: unknown): boolean =>
    typeof value === 'string' && (!hasSubstitutions(value) || value.startsWith('$(str '));
  return values.some(isString) ? substitution('str', merged) : merged;
}

function chain(usual: unknown, variants: readonly Variant<unknown>[], absent: string): string {
  const text = (value: unknown): string =>
    typeof value === 'boolean' ? (value ? 'True' : 'False') : asText((value ?? absent) as Value);
  return variants.reduce(
    (rest, { when, part }) => (part === usual ? rest : whenever(when, text(part), rest)),
    text(usual),
  );
}
