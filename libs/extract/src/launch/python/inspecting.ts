import { own } from '@roscatalog/models';
import { isScalar, knownText, truthOf } from '../../evaluate/inspect.ts';
import { NONE, UNKNOWN, bool, instanceOf, lastStep, list, type Value } from '../../evaluate/values.ts';
import { attributeOf } from '../../python/attributes.ts';
import { callBuiltin } from '../../python/builtins.ts';
import { PythonClass } from '../../python/classes.ts';
import type { Implementation } from './files.ts';
import type { Made } from './objects.ts';
import type { Run } from './run.ts';
import { isSubstitution } from './substitutions.ts';
import { kindOf, settled } from './symbols.ts';

// Code that looks into launch's objects, or asks what kind of object it has.

/** The attributes whose argument may be given first, without its name. */
const FIRST_ARGUMENTS: Readonly<Record<string, string>> = {
  DeclareLaunchArgument: 'name',
  LaunchConfiguration: 'variable_name',
  FindPackageShare: 'package',
};

/** Launch keeps these as lists of substitutions. */
const NORMALIZED = /^(default_value|variable_name)$/;

export function attributeOfMade(made: Made, name: string, run: Run): Value | undefined {
  if (name === 'entities') return made.entities;
  const given = made.arg(name, own(FIRST_ARGUMENTS, made.type) === name ? 0 : undefined);
  if (!NORMALIZED.test(name)) return given;
  const asSubstitution = (part: Value): Value =>
    part.kind === 'text'
      ? run.objects.add(instanceOf(), 'TextSubstitution', {
          args: [],
          named: new Map([['text', part]]),
          site: made.site,
        })
      : part;
  return given ? list((given.kind === 'list' ? given.items : [given]).map(asSubstitution)) : NONE;
}

/** `description.get_launch_arguments()`. Groups and includes may declare more. */
export function argumentsDeclaredIn(description: Value | undefined, { objects }: Run): Value {
  const entities = objects.of(description)?.entities.items ?? [UNKNOWN];
  const typeOf = (entity: Value): string => objects.of(entity)?.type ?? '';
  const isOpen = entities.some((entity) => /^$|Group|Description/.test(typeOf(entity)));
  return { ...list(entities.filter((entity) => typeOf(entity) === 'DeclareLaunchArgument')), isOpen };
}

/** Launch's classes from which others derive. */
const BASE_CLASSES = /^(Action|Condition|Node|Execute\w+|LaunchDescriptionEntity)$/;

/** Undefined if it is not known. */
function isOfClass(value: Value, type: Value, run: Run): boolean | undefined {
  const made = run.objects.of(value);
  const ownClass = value.kind === 'object' && value.class instanceof PythonClass ? value.class : undefined;
  const isPlain = isScalar(value) || value.kind === 'list' || value.kind === 'map';
  if (!made && !ownClass && !isPlain) return undefined;
  if (type instanceof PythonClass) return ownClass?.lineage.includes(type) ?? false;
  if (type.kind === 'type') return made || value.kind === 'none' ? false : undefined;
  if (type.kind !== 'external' || !/^launch(_ros)?\./.test(type.path)) return undefined;
  if (!made) return isPlain ? false : undefined;
  const name = lastStep(type.path);
  if (name === 'Substitution') return made.type === name || isSubstitution(made);
  return made.type === name || (BASE_CLASSES.test(name) && !isSubstitution(made) ? undefined : false);
}

const isinstance: Implementation = ({ args: [given = UNKNOWN, types = UNKNOWN], site }, run) => {
  const value = kindOf(given) === 'any' ? settled(given, run) : given;
  const truths = (types.kind === 'list' ? types.items : [types]).map(
    (type) =>
      isOfClass(value, type, run) ??
      truthOf(callBuiltin('isinstance', { args: [value, type], site }, run.interpreter) ?? UNKNOWN),
  );
  return truths.includes(true) ? bool(true) : truths.includes(undefined) ? UNKNOWN : bool(false);
};

const hasattr: Implementation = ({ args: [owner = UNKNOWN, given], site }, run) => {
  const [name, made] = [knownText(given), run.objects.of(owner)];
  // This is how code tells a substitution from a text.
  if (name === 'perform' && (made ?? isScalar(owner)))
    return bool(made !== undefined && isSubstitution(made));
  if (name === undefined || owner.kind !== 'object') return UNKNOWN;
  if (attributeOf(owner, name, site, run.interpreter)) return bool(true);
  return owner.class && owner.externals.length === 0 ? bool(false) : UNKNOWN;
};

export const INSPECTING_FUNCTIONS: Readonly<Record<string, Implementation>> = { isinstance, hasattr };
