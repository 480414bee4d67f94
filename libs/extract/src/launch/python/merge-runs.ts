import { UNSET_TEMPLATE, negation, operandOf, under, whenever, type LaunchAction } from '@roscatalog/formats';
import {
  Double,
  asText,
  groupBy,
  hasSubstitutions,
  isRecord,
  own,
  showValue,
  substitution,
  type Value,
} from '@roscatalog/models';
import { isDeepStrictEqual } from 'node:util';

/** A run that took another path than the usual one, and the condition that leads there. */
export interface Variant<Part = readonly LaunchAction[]> {
  when: string;
  part: Part;
}

/** The actions of the run at defaults, with what the other runs do differently put under their conditions. */
export function mergeRuns(usual: readonly LaunchAction[], variants: readonly Variant[]): LaunchAction[] {
  if (variants.every(({ part }) => isDeepStrictEqual(part, usual))) return [...usual];
  const repeated = repeatedIn([usual, ...variants.map(({ part }) => part)]);
  const inUsual = keyed(usual, repeated);
  const others = variants.map(({ when, part }) => ({ when, part: keyed(part, repeated) }));
  return orderOf([inUsual, ...others.map(({ part }) => part)]).flatMap((key) => {
    const action = inUsual.get(key);
    const having = others.flatMap(({ when, part }) => {
      const other = part.get(key);
      return other ? [{ when, part: other }] : [];
    });
    if (action) {
      const lacking = others.filter(({ part }) => !part.has(key));
      return lacking.reduce((each, { when }) => onlyIf(negation(when), each), mergeAction(action, having));
    }
    const [first, ...rest] = having;
    if (!first) return [];
    const when = rest.length > 0 ? substitution('any', ...having.map((each) => each.when)) : first.when;
    return onlyIf(when, mergeAction(first.part, rest));
  });
}

/** The tenth round of a loop needs no word about the nine before it. */
function onlyIf(condition: string, action: LaunchAction): LaunchAction {
  const boundOf = (text = ''): string[] => /^(.*) > (\d+)$/.exec(operandOf('eval', text) ?? '') ?? [];
  const [[, count, bound], [, ownCount, ownBound]] = [boundOf(condition), boundOf(action.if)];
  return count === ownCount && Number(ownBound) >= Number(bound) ? action : under(condition, action);
}

/** The fields in which two runs may differ for one action. They then get a condition. */
const TEXT_FIELDS = /^(if|name|namespace|default|value|to|container)$/;
const NESTED_FIELDS = /^(actions|arguments|values|rewrites)$/;

/** What must agree for two actions to be merged. A word such as `-r` or `a:=b` decides how a command line is read. */
function shapeOf(action: LaunchAction): string {
  const isVariable = action.kind === 'let' || action.kind === 'argument';
  const fields = Object.entries(action).flatMap(([field, value]: [string, unknown]) => {
    if (value === undefined || (TEXT_FIELDS.test(field) && !(isVariable && field === 'name'))) return [];
    if (field === 'description' || field === 'choices') return [];
    if (field === 'args') return [(value as string[]).map((word) => /^-\D.*|^.*:=/.exec(word)?.[0] ?? '')];
    return [NESTED_FIELDS.test(field) ? field : [field, value]];
  });
  return JSON.stringify(fields);
}

/** The shapes that a run has more than once, from a loop or a helper function. */
function repeatedIn(runs: readonly (readonly LaunchAction[])[]): Set<string> {
  return new Set(
    runs.flatMap((run) =>
      [...groupBy(run, shapeOf)].flatMap(([shape, all]) => (all.length > 1 ? shape : [])),
    ),
  );
}

/** What tells apart the actions that one line makes. */
function labelOf(action: LaunchAction | undefined): unknown {
  if (action?.kind === 'group') return action.actions.slice(0, 2).map(labelOf);
  return Object.entries(action ?? {}).filter(([field]) => /^(name|namespace|args)$/.test(field));
}

/** An action is the same in two runs if it has the same line and shape, and is made as often before. */
function keyed(actions: readonly LaunchAction[], repeated: ReadonlySet<string>): Map<string, LaunchAction> {
  const counts = new Map<string, number>();
  return new Map(
    actions.map((action) => {
      const shape = shapeOf(action);
      const key = repeated.has(shape) ? shape + JSON.stringify(labelOf(action)) : shape;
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
    if (field === 'values') return mergeValue(value, others);
    if (field === 'rewrites')
      return mergeMembers(value as object, others as Variant<object>[], (one, rest) =>
        chain(one, rest, UNSET_TEMPLATE),
      );
    if (field === 'args' && Array.isArray(value))
      return value.map((word, index) =>
        chain(
          word,
          others.map(({ when, part }) => ({ when, part: (part as unknown[])[index] })),
          '',
        ),
      );
    return TEXT_FIELDS.test(field) ? chain(value, others, own(ABSENT, field) ?? '') : value;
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
  const casts = new Set(values.map(castOf));
  const [cast] = casts;
  if (casts.size === 1 && cast) return substitution(cast, chain(usual, variants, UNSET_TEMPLATE));
  // The merged text is read as YAML, where quotes keep a string one.
  const quoted = (value: unknown): unknown => (castOf(value) === 'str' ? `'${String(value)}'` : value);
  const others = variants.map(({ when, part }) => ({ when, part: quoted(part) }));
  return chain(quoted(usual), others, UNSET_TEMPLATE);
}

/** The type that a value would lose as a text. */
function castOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return value instanceof Double ? 'double' : undefined;
  return hasSubstitutions(value)
    ? ['str', 'double'].find((cast) => operandOf(cast, value) !== undefined)
    : 'str';
}

function chain(usual: unknown, variants: readonly Variant<unknown>[], absent: string): string {
  const text = (value: unknown): string => asTemplate((value ?? absent) as Value);
  return variants.reduce(
    (rest, { when, part }) => (part === usual ? rest : whenever(when, text(part), rest)),
    text(usual),
  );
}

function asTemplate(value: Value): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (!Array.isArray(value)) return asText(value);
  // In quotes, an item that is yet to be typed would stay a string.
  const items = value.map((item) =>
    typeof item === 'string' && castOf(item) !== 'str' ? item : showValue(item),
  );
  return `[${items.join(', ')}]`;
}
