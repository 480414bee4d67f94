import { UNKNOWN_TEMPLATE, type Action, type ParametersAction } from '@roscatalog/formats';
import {
  Double,
  LIMITS,
  hasSubstitutions,
  integer,
  numberOf,
  parseLaunchValue,
  substitution,
  type Value as Model,
} from '@roscatalog/models';
import { isScalar, truthOf, typeOf, valueIn } from '../../evaluate/inspect.ts';
import { NONE, UNKNOWN, type Dictionary, type Value } from '../../evaluate/values.ts';
import { convertsTypes, replacementsIn, rewrittenPathOf, rewrittenYaml } from './edited-files.ts';
import { hasUnreadFile, stretchesOf } from './plain-yaml.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';

export type Parameters = Omit<ParametersAction, keyof Action | 'kind' | 'isOnServer'>;

/** Parameters of which not even the names are known. */
export const UNKNOWN_PARAMETERS: Parameters = { file: UNKNOWN_TEMPLATE };

const CASTS: Readonly<Partial<Record<string, string>>> = {
  text: 'str',
  int: 'int',
  float: 'double',
  bool: 'bool',
};

/** One item of a node's `parameters`: a dictionary, a file or a `Parameter`. */
export function parametersOf(item: Value, run: Run): Parameters[] {
  if (item.kind === 'map')
    return [
      ...(item.isOpen && !hasUnreadFile(item) ? [UNKNOWN_PARAMETERS] : []),
      ...(withFiles(item, run) ?? [{ values: valuesOf(item, run, 0) }]),
    ];
  const made = run.objects.of(item);
  if (made?.type === 'Parameter') {
    const value = valueOf(made.arg('value', 1) ?? UNKNOWN, run, 0, made.arg('value_type'));
    return [{ values: { [templateOf(made.arg('name', 0), run)]: value } }];
  }
  const file = made?.type === 'ParameterFile' ? (made.arg('param_file', 0) ?? UNKNOWN) : item;
  const substitutes = made?.type === 'ParameterFile' && truthOf(made.arg('allow_substs') ?? NONE) !== false;
  const read = (value: Value | undefined): string => templateOf(value, run);
  const yaml = rewrittenYaml(file);
  if (!yaml) return [{ file: read(file), substitutes }];
  const namespace = read(yaml.arg('root_key', 2)) || undefined;
  const rewrites = replacementsIn(yaml.arg('param_rewrites', 1), read);
  // The usual rewrites have a key of their own in a system, which is easier to read than the edits of a path.
  const isUsual = convertsTypes(yaml) && !yaml.arg('key_rewrites', 3) && !yaml.arg('value_rewrites');
  return isUsual && rewrites.length > 0
    ? [
        {
          file: read(yaml.arg('source_file', 0)),
          substitutes,
          namespace,
          rewrites: Object.fromEntries(rewrites),
        },
      ]
    : [{ file: rewrittenPathOf(yaml, '', read), substitutes, namespace }];
}

/** Undefined unless a library has loaded YAML files into the dictionary. */
function withFiles(map: Dictionary, run: Run): Parameters[] | undefined {
  return stretchesOf(map, run)?.reduce<Parameters[]>((all, stretch) => {
    const name = stretch.keys.map((key) => templateOf(key, run)).join('.');
    if ('source' in stretch) return [...all, { ...stretch.source, plain: true, prefix: name || undefined }];
    if (stretch.value.kind === 'none') return all;
    const [last, value] = [all.at(-1)?.values, valueOf(stretch.value, run, 1)];
    return [...(last ? all.slice(0, -1) : all), { values: { ...last, [name]: value } }];
  }, []);
}

function valuesOf({ entries }: Dictionary, run: Run, depth: number): Record<string, Model> {
  return Object.fromEntries(
    [...entries.values()]
      .filter(({ cell }) => valueIn(cell).kind !== 'none')
      .map(({ key, cell }) => [templateOf(key, run), valueOf(valueIn(cell), run, depth + 1)]),
  );
}

/** As launch_ros's `normalize_parameter_dict`. A Python string stays one, and a substitution is read as YAML. */
export function valueOf(value: Value, run: Run, depth = 0, wanted?: Value): Model {
  run.machine.tick();
  if (depth > LIMITS.nesting / 4) return UNKNOWN_TEMPLATE;
  const made = run.objects.of(value);
  if (made?.type === 'ParameterValue')
    return valueOf(made.arg('value', 0) ?? UNKNOWN, run, depth + 1, made.arg('value_type', 1));
  if (value.kind === 'map') return valuesOf(value, run, depth);
  if (value.kind === 'list' && !value.isOpen && !isOneText(value.items)) {
    const type = wanted?.kind === 'type' && wanted.of === 'list' ? wanted.args[0] : wanted;
    const items = value.items.map((item) =>
      item.kind === 'list' ? textOf(item, run, type) : valueOf(item, run, depth + 1, type),
    );
    const hasDouble = items.some((item) => item instanceof Double);
    return items.map((item) =>
      hasDouble && numberOf(item) !== undefined ? new Double(Number(numberOf(item))) : item,
    );
  }
  if (isScalar(value) && !value.from && value.kind !== 'text' && value.kind !== 'none')
    return value.kind === 'int'
      ? integer(value.value)
      : value.kind === 'float'
        ? new Double(value.value)
        : value.value;
  return textOf(value, run, wanted);
}

function textOf(value: Value, run: Run, wanted: Value | undefined): Model {
  const template = templateOf(value, run);
  const type = wanted?.kind === 'type' ? wanted : value.kind === 'list' ? undefined : typeOf(value);
  const cast = type?.kind === 'type' ? CASTS[type.of] : undefined;
  if (hasSubstitutions(template))
    return cast && template !== UNKNOWN_TEMPLATE ? substitution(cast, template) : template;
  const result =
    cast === 'str'
      ? template
      : parseLaunchValue(template, cast === undefined || cast === 'bool' ? 'pyyaml' : undefined);
  return cast === 'double' ? new Double(numberOf(result) ?? NaN) : result;
}

/** A list of substitutions and texts is joined to one text. */
function isOneText(items: readonly Value[]): boolean {
  return (
    items.some(({ kind }) => kind === 'object') &&
    !items.some(({ kind }) => /^(list|int|float|bool)$/.test(kind))
  );
}
