import { nodeTemplate } from '@roscatalog/models';
import { knownText, shortNameOf, soften, truthOf } from '../../evaluate/inspect.ts';
import { concat } from '../../evaluate/text.ts';
import { HOLE, UNKNOWN, bool, int, list, text, type Value } from '../../evaluate/values.ts';
import { marked, markedText } from '../../plugins/instance-names.ts';
import { noteUnread } from '../../ros/handed-out.ts';
import { readInto } from '../../ros/libraries/ros1-parameters.ts';
import type { Row, Use } from '../../ros/library.ts';
import { noteLoad, templateOf } from '../../ros/loads.ts';
import { parameterTypeOf } from '../../ros/parameter-values.ts';
import { RANKS, noteParameter } from '../../ros/parameters.ts';
import type { Framework } from '../framework.ts';
import { nodeOf } from '../row-helpers.ts';

const BASES = 'filters::FilterBase filters::MultiChannelFilterBase';
const CHAINS = 'filters.FilterChain:configure filters.MultiChannelFilterChain:configure';

/** In ROS 2 the instance of a filter is its place in the chain, such as `filter1`. In ROS 1 it is its `name`. */
const PREFIX = { 1: '$(instance)/', 2: '$(instance).params.' };

const ofFilters = (method: string): string => BASES.replaceAll('::', '.').replace(/\S+/g, `$&:${method}`);

/** A filter may also name the class that has the method. */
const GET_PARAM = `${ofFilters('getParam')} filters.FilterBase.getParam`;

/** Declares the parameter, with the zero of its type unless a default is given. */
function getParam(use: Use): Value {
  const { args, cells, process } = use;
  const type = parameterTypeOf(cells.target?.type);
  const zero = type === 'String' ? text('') : type?.startsWith('Array') ? list([]) : type && int(0);
  const value = noteParameter(use, {
    name: concat(markedText(PREFIX[2]), args.name ?? UNKNOWN),
    rank: RANKS.declared,
    type,
    value: args.fallback ?? (zero || undefined),
    facts: { readOnly: truthOf(args.isReadOnly ?? bool(true)) || undefined },
  });
  if (cells.target) process.machine.assign(cells.target, value);
  return bool(true);
}

/** A chain loads `filter1`, `filter2` and so on, up to the first that has no `type`. */
function configureChain(use: Use): Value {
  const { args, typeArgs, receiver, call } = use;
  const written = templateOf(args.prefix ?? UNKNOWN);
  const prefix = written.replace(/(?<=[^.])$/, '.');
  const each = [nodeTemplate('numbered', `${prefix}filter`, '1')];
  const instance = `${prefix}filter$(item)`;
  for (const key of ['name', 'type'])
    noteParameter(use, {
      name: concat(
        args.prefix ?? UNKNOWN,
        text(prefix === written ? 'filter' : '.filter'),
        UNKNOWN,
        text(`.${key}`),
      ),
      rank: RANKS.declared,
      type: 'String',
      facts: { each, nameFrom: `${instance}.${key}` },
    });
  const isMulti = receiver?.kind === 'object' && shortNameOf(receiver.externals[0]).startsWith('Multi');
  const data =
    typeArgs[0]?.kind === 'external'
      ? typeArgs[0].path
      : typeArgs[0]?.kind === 'type'
        ? typeArgs[0].name
        : '';
  const base = `filters::${isMulti ? 'MultiChannel' : ''}FilterBase<${data?.replaceAll('.', '::') || '*'}>`;
  noteLoad(use, {
    base,
    site: call.site,
    stated: { each, instance, class: nodeTemplate('param', `${instance}.type`) },
  });
  return soften(bool(true));
}

const ROS2_ROWS: Row[] = [
  { calls: GET_PARAM, takes: 'name target isReadOnly fallback', does: getParam },
  {
    calls: ofFilters('getName'),
    gives: () => ({ ...text(HOLE), from: marked('$(param $(instance).name)') }),
  },
  { calls: ofFilters('getParamPrefix'), gives: () => markedText(PREFIX[2]) },
  { calls: CHAINS, takes: '...prefix', does: configureChain },
];

const ROS1_ROWS: Row[] = [
  { calls: ofFilters('getName'), gives: () => markedText('$(instance)') },
  {
    calls: GET_PARAM,
    takes: 'name target',
    does: (use) =>
      readInto({ ...use, args: { name: concat(markedText(`~/${PREFIX[1]}`), use.args.name ?? UNKNOWN) } }),
  },
  {
    calls: CHAINS,
    takes: '...name',
    does(use) {
      const { args, handle, call } = use;
      if (knownText(args.name)) noteParameter(use, { name: args.name ?? UNKNOWN, rank: RANKS.read });
      noteUnread(handle().node, 'the node loads a filter chain from a list of maps', call.site);
      return UNKNOWN;
    },
  },
];

export const filters: Framework[] = [
  {
    ros: 2,
    kinds: [{ bases: BASES, calls: 'configure/0', prefix: PREFIX[2] }],
    libraries: [
      {
        rows: ROS2_ROWS,
        attribute(owner, name, process) {
          const isFilter =
            owner.kind === 'object' &&
            owner.externals.some(({ path }) => /^filters\.\w*FilterBase$/.test(path));
          const handle = isFilter ? process.handleOf(owner) : undefined;
          if (!handle) return undefined;
          if (name === 'param_prefix_') return markedText(PREFIX[2]);
          return name === 'params_interface_' ? nodeOf({ process, handle: () => handle }) : undefined;
        },
      },
    ],
  },
  {
    ros: 1,
    kinds: [{ bases: BASES, calls: 'configure/0', prefix: PREFIX[1] }],
    libraries: [{ rows: ROS1_ROWS }],
  },
];
