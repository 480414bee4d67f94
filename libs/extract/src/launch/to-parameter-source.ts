import type { ParametersAction } from '@roscatalog/formats';
import {
  hasSubstitutions,
  isStruct,
  mapTexts,
  mapValues,
  parseLaunchValue,
  type ParameterSource,
  type Struct,
  type Value,
} from '@roscatalog/models';
import type { Place } from './place.ts';

export function toParameterSource(action: ParametersAction, place: Place): ParameterSource {
  const text = (template: string): string => place.text(template);
  const reader = place.file.ros === 1 ? undefined : action.isOnCommandLine ? 'rcl' : 'pyyaml';
  const values = (written: Struct): Struct =>
    Object.fromEntries(Object.entries(written).map(([name, each]) => [text(name), value(each)]));
  const value = (written: Value): Value => {
    if (Array.isArray(written)) return written.map(value);
    if (isStruct(written)) return values(written);
    if (typeof written !== 'string') return written;
    // What a variable stood for is text, which launch gives the type that it looks like.
    const filled = text(written);
    return hasSubstitutions(written) && !hasSubstitutions(filled) ? parseLaunchValue(filled, reader) : filled;
  };
  return {
    path: action.file && text(action.file),
    plain: action.plain,
    prefix: action.prefix && text(action.prefix),
    optional: action.optional,
    fallback: action.fallback && text(action.fallback),
    substitutes: action.substitutes || undefined,
    namespace: action.namespace && text(action.namespace),
    rewrites: action.rewrites && mapValues(action.rewrites, (each) => mapTexts(each, text)),
    values: action.values && values(action.values),
    commandLine: action.isOnCommandLine || undefined,
    at: place.at(action),
  };
}
