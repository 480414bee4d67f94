import { valueIn } from '../evaluate/inspect.ts';
import type { Machine } from '../evaluate/machine.ts';
import type { Outside } from '../evaluate/outside.ts';
import { lastStep, type Site, type Value } from '../evaluate/values.ts';
import { CppClass } from './classes.ts';
import { construct } from './construct.ts';
import { contextIn, type Context, type Program } from './context.ts';
import { lookUp } from './lookup.ts';
import { dotted, parseName } from './names.ts';
import type { Reach } from '../evaluate/reach.ts';
import { Symbols } from './symbols.ts';
import type { Units } from './units.ts';

export const MAIN = /\bmain\s*\([^;{]*\)[^;{]*\{/;

const REGISTRATION = /(?:REGISTER|EXPORT|DECLARE)\w*\s*\([^()]*/g;

export interface CppSetting {
  machine: Machine;
  outside: Outside;
  units: Units;
  reach: Reach;
  /** The sources of the target. */
  sources: readonly string[];
}

/** Follows an executable from its `main`. */
export function runMain(setting: CppSetting): void {
  const program = programOf(setting);
  const texts = setting.sources.map((path) => ({ path, text: setting.units.sources.text(path) ?? '' }));
  const likely = texts.filter(({ text }) => MAIN.test(text));
  // A header or a macro may supply it.
  for (const { path } of [...likely, ...texts]) {
    program.symbols.load(path);
    const main = valueIn(lookUp(parseName('main'), contextIn(program, '', path)));
    if (main.kind !== 'function') continue;
    main.run();
    return;
  }
}

/** Makes an object of a component's class, as a container would. Gives the place of the class, if it is found. */
export function runComponent(
  className: string,
  setting: CppSetting,
  args: readonly Value[],
): Site | undefined {
  const found = findClass(className, setting);
  if (!found) return undefined;
  const { site } = found.type.declaration;
  construct(found.type, { args, site }, found.context);
  return site;
}

/** A class that is loaded by its name, with the context of the file that registers it. */
export function findClass(
  className: string,
  setting: CppSetting,
): { type: CppClass; context: Context } | undefined {
  const program = programOf(setting);
  const name = parseName(className);
  const word = lastStep(dotted(name));
  const mentions = setting.sources
    .map((path) => ({ path, text: setting.units.sources.text(path) ?? '' }))
    .filter(({ text }) => text.includes(word));
  const registers = (text: string): boolean =>
    text.match(REGISTRATION)?.some((call) => call.split(/\W+/).includes(word.replace(/\W/g, ''), 1)) ?? false;
  for (const { path } of [...mentions.filter(({ text }) => registers(text)), ...mentions]) {
    program.symbols.load(path);
    // The name is as the registering macro has it, which may stand inside the class's namespace.
    for (const scope of new Set(['', ...(program.symbols.scopesWith(name.steps[0]?.name ?? '') ?? [])])) {
      const context = contextIn(program, scope, path);
      const type = valueIn(lookUp(name, context, true));
      if (type instanceof CppClass) return { type, context };
    }
  }
  return undefined;
}

function programOf({ machine, outside, units, reach, sources }: CppSetting): Program {
  return {
    machine,
    outside,
    units,
    reach,
    symbols: new Symbols(units, sources),
    statics: new Map(),
    classes: new Map(),
    resolving: new Set(),
  };
}
