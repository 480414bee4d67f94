import { trueWhere } from '../../evaluate/configured.ts';
import { isSoft, soften, valueIn } from '../../evaluate/inspect.ts';
import { isBlank } from '../../evaluate/join.ts';
import { concat } from '../../evaluate/text.ts';
import { UNKNOWN, bool, text, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import { resolved } from '../names.ts';
import { parameterTypeOf } from '../parameter-values.ts';
import { RANKS, noteParameter, recordParameter, valueOfParameter, whereSet } from '../parameters.ts';

/** At its defaults, a node finds nothing on the parameter server. */
function isSet(use: Use): Value {
  return trueWhere(soften(bool(false)), whereSet(use, 'given', use.args.name));
}

function readWithDefault(use: Use): Value {
  const { args, cells, typeArgs, process } = use;
  const [target, value] = args.fallback ? [cells.target, args.fallback] : [undefined, args.target];
  const type = parameterTypeOf(typeArgs[0] ?? target?.type);
  const read = noteParameter(use, {
    name: args.name ?? UNKNOWN,
    rank: value ? RANKS.declared : RANKS.read,
    type,
    value,
  });
  if (target) process.machine.assign(target, read);
  return target ? isSet(use) : read;
}

/**
 * The default is what the variable holds already, or what the code assigns to it when the call fails. A map takes
 * every parameter under the name.
 */
export function readInto(use: Use): Value {
  const {
    args,
    cells: { target },
    process,
  } = use;
  const before = valueIn(target);
  const isPreset = !isBlank(before) && before.kind !== 'object' && !('from' in before && before.from);
  const type = parameterTypeOf(target?.type);
  const account = {
    name: args.name ?? UNKNOWN,
    rank: RANKS.read,
    type,
    value: isPreset ? before : undefined,
  };
  const [found] = recordParameter(use, account);
  if (target?.type?.kind === 'type' && target.type.of === 'map')
    recordParameter(use, {
      name: concat(account.name, text('/'), UNKNOWN),
      rank: RANKS.read,
      type: parameterTypeOf(target.type.args[1]),
      site: found?.site,
    });
  if (!found || !target) return isSet(use);
  // A variable that another parameter has filled keeps that value.
  if (isPreset || isBlank(before) || before.kind === 'unknown' || before.kind === 'object' || !isSoft(before))
    process.machine.assign(target, valueOfParameter(found, process));
  return isSet(use);
}

/** The nearest parameter of a name is taken to be the node's own. */
function search({ args, cells, process, handle }: Use): Value {
  const name = resolved({ node: handle().node }, args.name ?? UNKNOWN);
  if (!cells.target) return name;
  process.machine.assign(cells.target, name);
  return UNKNOWN;
}

export const ros1Parameters: Library = {
  ros: 1,
  rows: [
    { calls: '?:param ros.param.param', takes: 'name target fallback', does: readWithDefault },
    {
      calls: 'rospy.get_param rospy.get_param_cached',
      takes: 'name=param_name target=default',
      does: readWithDefault,
    },
    {
      calls: '?:getParam ?:getParamCached ros.param.get ros.param.getCached',
      takes: 'name target',
      does: readInto,
    },
    { calls: '?:hasParam ros.param.has rospy.has_param', takes: 'name=param_name', gives: isSet },
    {
      calls: '?:searchParam ros.param.search rospy.search_param',
      takes: 'name=param_name target',
      gives: search,
    },
    {
      calls: 'urdf.Model:initParam urdf.Model:initParamWithNodeHandle kdl_parser.treeFromParam',
      takes: 'name',
      does: (use) =>
        void noteParameter(use, { name: use.args.name ?? UNKNOWN, rank: RANKS.read, type: 'String' }),
    },
  ],
};
