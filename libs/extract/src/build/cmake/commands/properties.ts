import { reduceExpressions } from '../generator-expressions.ts';
import type { CmakeTarget, Commands, State } from '../state.ts';
import { splitAtKeywords, UNKNOWN } from '../values.ts';
import { define, defineByFlags, defineByOptions } from './definitions.ts';
import { addLinks, addSources } from './targets.ts';

/** Without a target it is a property of a folder or a source file, whose definitions count all the same. */
function setProperty(target: CmakeTarget | undefined, name: string, value: string, state: State): void {
  const { definitions } = target ?? state;
  state.budget.spend(value.length + 20);
  target?.properties.set(name, reduceExpressions([value], state.budget).join(';'));
  if (name === 'COMPILE_DEFINITIONS') define(definitions, [value], state);
  else if (name === 'COMPILE_OPTIONS') defineByOptions(definitions, [value], state);
  else if (name === 'COMPILE_FLAGS') defineByFlags(definitions, value, state);
  else if (target && name === 'SOURCES') addSources(target, [value], state);
  else if (target && name.endsWith('LINK_LIBRARIES')) addLinks(target, [value], state);
}

function setPairs(target: CmakeTarget | undefined, args: readonly string[], state: State): void {
  for (let index = args.indexOf('PROPERTIES') + 1; index > 0 && index < args.length; index += 2)
    setProperty(target, args[index] ?? '', args[index + 1] ?? '', state);
}

const setUntargeted = (args: string[], state: State): void => {
  setPairs(undefined, args, state);
};

export const PROPERTY_COMMANDS: Commands = {
  set_directory_properties: setUntargeted,
  set_source_files_properties: setUntargeted,
  set_target_properties(args, state) {
    const names = new Set(splitAtKeywords(args, ['PROPERTIES']).leading);
    for (const target of [...names].flatMap((name) => state.target(name) ?? []))
      setPairs(target, args, state);
  },
  set_property([scope, ...args], state) {
    const given = splitAtKeywords(args, ['APPEND', 'APPEND_STRING', 'PROPERTY']);
    const [name = '', ...values] = given.after('PROPERTY');
    if (scope === 'GLOBAL') {
      const before = given.has('APPEND') ? state.globalProperties.get(name) : undefined;
      state.budget.spend(before?.length ?? 0);
      state.globalProperties.set(name, (before ? [before, ...values] : values).join(';'));
    } else if (scope === 'TARGET') {
      for (const target of given.leading.flatMap((each) => state.target(each) ?? []))
        setProperty(target, name, values.join(';'), state);
    } else setProperty(undefined, name, values.join(';'), state);
  },
  get_property([variable = '', scope, ...args], state) {
    const [name = ''] = splitAtKeywords(args, ['PROPERTY']).after('PROPERTY');
    const properties = scope === 'TARGET' ? state.target(args[0] ?? '')?.properties : undefined;
    state.variables.set(
      variable,
      scope === 'GLOBAL' ? state.globalProperties.get(name) : (properties?.get(name) ?? UNKNOWN),
    );
  },
  get_target_property([variable = '', target = '', name = ''], state) {
    state.variables.set(variable, state.target(target)?.properties.get(name) ?? UNKNOWN);
  },
};
