import { MAX_ITEMS, dictionaryOf } from '../../evaluate/collections.ts';
import { knownNumber } from '../../evaluate/inspect.ts';
import { cast } from '../../evaluate/operators.ts';
import { remembered } from '../../evaluate/remembered.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  basicType,
  external,
  int,
  list,
  text,
  type BasicType,
  type Call,
  type Value,
} from '../../evaluate/values.ts';
import type { Context } from '../context.ts';
import { convert } from '../convert.ts';

const KINDS: readonly [BasicType['of'], RegExp][] = [
  ['bool', /^(bool|std\.atomic_bool)$/],
  ['int', /^(std\.|boost\.)?(int|uint|char|u?int\d+_t|s?size_t|atomic_u?int)$/],
  ['float', /^(float|double|tfScalar|tf2Scalar)$/],
  ['text', /^(std\.(string(_view)?|[io]?stringstream)|(std|boost)\.filesystem\.path|boost\.format|QString)$/],
  ['list', /^(std|boost)\.(vector|array|list|deque|(unordered_)?set|initializer_list)$/],
  ['map', /^(std|boost)\.(unordered_)?map$/],
  ['tuple', /^std\.(pair|tuple)$/],
  [
    'pointer',
    /\.(shared|unique|weak|scoped|auto|intrusive|(unique_)?impl)_ptr$|^(std|boost)\.(optional|reference_wrapper)$/,
  ],
];

const factsOf = remembered((path: string) => ({
  kind: KINDS.find((row) => row[1].test(path))?.[0],
  pointed: path.endsWith('Ptr') ? path.replace(/\.?(Const)?(Shared|Unique|Weak)?(Const)?Ptr$/, '') : '',
}));

/** The types of the language, its standard library and Boost, and the pointer types that ROS defines for each class. */
export function standardType(path: string, args: readonly Value[]): Value | undefined {
  if (path === 'std.atomic' || path === 'std.function' || path === 'boost.function')
    return args[0] ?? UNKNOWN;
  if (path === 'std.variant') return UNKNOWN;
  const { kind, pointed } = factsOf(path);
  if (kind) return { kind: 'type', of: kind, args, name: path };
  return pointed ? basicType('pointer', [external(pointed, args)]) : undefined;
}

export function constructStandard(type: BasicType, { args, site }: Call, context: Context): Value {
  const [first, second] = args;
  const as = (value: Value, wanted: Value | undefined): Value => convert(value, wanted, { context, site });
  switch (type.of) {
    case 'text':
      if (!second) return as(first ?? text(''), type);
      return knownNumber(first) === 1 && second.kind === 'text' ? second : text(HOLE);
    case 'list': {
      const [itemType, length] = type.args;
      if (first && first.kind !== 'int') return as(first, type);
      const count = knownNumber(first ?? length) ?? 0;
      const isNumber = itemType?.kind === 'type' && /^(int|float|bool)$/.test(itemType.of);
      const item = as(second ?? (isNumber ? int(0) : UNKNOWN), itemType);
      return {
        ...list(count > 0 && count <= MAX_ITEMS ? Array<Value>(count).fill(item) : []),
        isOpen: count > MAX_ITEMS,
        itemType,
      };
    }
    case 'map':
      return first ? as(first, type) : { ...dictionaryOf([]), itemType: type.args[1] };
    case 'tuple':
      return first?.kind === 'list' && !second
        ? first
        : list(type.args.map((each, index) => as(args[index] ?? UNKNOWN, each)));
    case 'pointer':
    case 'function':
      return first ?? NONE;
    default:
      return first ? as(first, type) : cast(int(0), type);
  }
}
