import { isSameValue, isUnknown, numberOf, showAllowed, showValue, type Value } from '@roscatalog/models';
import type { Item } from '../compare/items.ts';
import { mayShareType } from '../compare/match-items.ts';
import { aboutItem, removedItem, retypedItems } from './port-rules.ts';
import type { DiffRule } from './rule.ts';

/** Code may have a default that could not be worked out. A person who writes none means that there is none. */
function isRequired({ facts, at, name }: Item): boolean {
  return facts.default === undefined && !isUnknown(name) && (facts.required === true || at === undefined);
}

/** `find` gets each parameter that both versions have, with one type. */
function inParameters(find: (before: Item, after: Item) => string | false | undefined): DiffRule['find'] {
  return ({ owners }) =>
    owners.flatMap((node) =>
      node.parameters.pairs.flatMap(([before, after]) => {
        const text = mayShareType(before, after) && find(before, after);
        return text ? aboutItem(node, after, text) : [];
      }),
    );
}

function narrowing({ facts: before }: Item, { facts: after }: Item): string | undefined {
  const [min, max] = [after['range.min'], after['range.max']];
  const isTighter =
    (numberOf(min) ?? -Infinity) > (numberOf(before['range.min']) ?? -Infinity) ||
    (numberOf(max) ?? Infinity) < (numberOf(before['range.max']) ?? Infinity);
  if (isTighter) return `now allows only ${showAllowed({ range: { min, max } })}`;
  const [was, choices] = [before.choices, after.choices];
  const isChoice = (value: Value): boolean =>
    Array.isArray(choices) && choices.some((each) => isSameValue(each, value));
  if (Array.isArray(choices) && !(Array.isArray(was) && was.every(isChoice)))
    return `now allows only ${showAllowed({ choices })}`;
  return after.readOnly === true && before.readOnly !== true ? 'is now read-only' : undefined;
}

export const PARAMETER_RULES: DiffRule[] = [
  {
    name: 'parameter-removed',
    class: 'configuration',
    purpose: 'A parameter is gone, or has another name.',
    find: ({ owners }) =>
      owners.flatMap((node) => node.parameters.removed.flatMap((each) => removedItem(node, each))),
  },
  {
    name: 'parameter-retyped',
    class: 'configuration',
    purpose: 'A parameter has another type.',
    find: ({ owners }) => owners.flatMap((node) => retypedItems(node, node.parameters.pairs)),
  },
  {
    name: 'parameter-required',
    class: 'configuration',
    purpose: 'A parameter has lost its default, or is new and has none.',
    find: (comparison) => [
      ...inParameters(
        (before, after) =>
          before.facts.default !== undefined &&
          isRequired(after) &&
          'has lost its default, and is now required',
      )(comparison),
      ...comparison.owners.flatMap((node) =>
        node.parameters.added.flatMap(({ item, perhaps }) =>
          isRequired(item) && !perhaps ? aboutItem(node, item, 'is new, and has no default') : [],
        ),
      ),
    ],
  },
  {
    name: 'parameter-narrowed',
    class: 'configuration',
    purpose: 'A parameter refuses values that it took, or has become read-only.',
    find: inParameters(narrowing),
  },
  {
    name: 'parameter-default-changed',
    class: 'behaviour',
    purpose: 'A parameter has another default.',
    find: inParameters(
      ({ facts: { default: from } }, { facts: { default: to } }) =>
        from !== undefined &&
        to !== undefined &&
        !isSameValue(from, to) &&
        `changes its default from ${showValue(from)} to ${showValue(to)}`,
    ),
  },
  {
    name: 'parameter-added',
    class: 'addition',
    purpose: 'A parameter is new, and need not be given.',
    find: ({ owners }) =>
      owners.flatMap((node) =>
        node.parameters.added.flatMap(({ item, perhaps }) =>
          isRequired(item) || perhaps ? [] : aboutItem(node, item, 'is new'),
        ),
      ),
  },
];
