import { nodeTemplate } from '@roscatalog/models';
import { configuredMap, dictionaryOf, itemsOf } from '../../evaluate/collections.ts';
import { templateOf } from '../../evaluate/configured.ts';
import { fieldCell, knownText } from '../../evaluate/inspect.ts';
import { itemOf } from '../../evaluate/items.ts';
import { concat } from '../../evaluate/text.ts';
import { UNKNOWN, basicType, instanceOf, list, text, unknownOf, type Value } from '../../evaluate/values.ts';
import { noteUnread } from '../handed-out.ts';
import type { Library, Use } from '../library.ts';
import { RANKS, valueOfParameter } from '../parameters.ts';
import { read } from './ros2-parameters.ts';

// A node that asks which parameters it was given, to make something for each.

/** What is said when the code uses the full names in the result of `list_parameters`. */
const onNames = new WeakMap<Value, () => Value>();

function notUnderstood({ handle, callee, call }: Use): Value {
  noteUnread(handle().node, `the node lists its parameters with ${callee}`, call.site);
  return UNKNOWN;
}

/** Its `prefixes` are `topics.joystick` and the like, one for each group under the prefix. */
function listParameters(use: Use): Value {
  const [prefix, other] = itemsOf(use.args.prefixes ?? UNKNOWN).items;
  const written = prefix && templateOf(prefix);
  if (!prefix || other || !written) return notUnderstood(use);
  const result = instanceOf();
  fieldCell(result, 'prefixes').value = {
    ...list([]),
    isOpen: true,
    isSoft: true,
    from: nodeTemplate('keys', written),
    view: (key) => concat(prefix, text('.'), key),
  };
  onNames.set(result, () => notUnderstood(use));
  return result;
}

/** The parameters under a prefix, by the rest of their names. */
function underPrefix(use: Use, prefix: Value, type?: Value): Value {
  const { process, handle } = use;
  const start = `${knownText(prefix)}.`;
  const declared = [...handle().node.parameters.values()].filter(
    ({ name, rank }) => rank < RANKS.read && name.startsWith(start) && !name.includes('*'),
  );
  if (declared.length > 0)
    return {
      ...dictionaryOf(
        declared.map((each) => list([text(each.name.slice(start.length)), valueOfParameter(each, process)])),
      ),
      itemType: type,
    };
  const written = templateOf(prefix);
  if (!written) return notUnderstood(use);
  const names = nodeTemplate('names', written);
  const valueAt = (key: Value): Value =>
    read({
      ...use,
      args: { name: concat(prefix, text('.'), key) },
      call: { ...use.call, typeArgs: type && [type] },
    });
  valueAt({ ...unknownOf(basicType('text')), from: itemOf(names) });
  return configuredMap(names, valueAt);
}

/** With a list of names it gives their values. With a prefix it fills a map. */
function getParameters(use: Use): Value {
  const { names = UNKNOWN, target } = use.args;
  const cell = use.cells.target;
  if (target && cell) {
    const type = cell.type?.kind === 'type' ? cell.type.args[1] : undefined;
    use.process.machine.assign(cell, underPrefix(use, names, type));
    return UNKNOWN;
  }
  return names.kind === 'list' ? list(names.items.map((name) => read({ ...use, args: { name } }))) : UNKNOWN;
}

export const listedParameters: Library = {
  ros: 2,
  rows: [
    { calls: '?:list_parameters', takes: 'prefixes', does: listParameters },
    { calls: 'node:get_parameters', takes: 'names target', does: getParameters },
    {
      calls: '?:get_parameters_by_prefix',
      takes: 'prefix',
      does: (use) => underPrefix(use, use.args.prefix ?? UNKNOWN),
    },
  ],
  attribute(owner, name) {
    if (name === 'names') onNames.get(owner)?.();
    return undefined;
  },
};
