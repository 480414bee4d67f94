import { SAFE_NAMES } from '@roscatalog/models';
import type { Component, DeclaredPlugin } from './build.ts';
import type { Wrapping } from './cmake/state.ts';
import type { LinkedTarget } from './link-targets.ts';

type Targets = ReadonlyMap<string, LinkedTarget>;

export function isNodelet({ baseClass }: DeclaredPlugin): boolean {
  return baseClass === 'nodelet::Nodelet';
}

/** The nodelets among a package's plugins, each with the executable that a macro generates for it, if any. */
export function nodeletsOf(
  plugins: readonly DeclaredPlugin[],
  targets: Targets,
  wrappings: readonly Wrapping[],
): Component[] {
  const nodelets = plugins
    .filter(isNodelet)
    .map(({ className, lookupName, sources }): Component => ({ className, lookupName, sources }));
  const byName = new Map(
    nodelets.flatMap((each) => [[each.className, each] as const, [each.lookupName, each] as const]),
  );

  for (const { args, target } of byName.size > 0 ? wrappings : []) {
    // A macro takes the nodelet's class, its lookup name, or its namespace and then its class.
    for (const [index, arg] of args.slice(0, MOST_ARGUMENTS).entries()) {
      const whole = byName.get(arg.replace(/^::/, ''));
      const nodelet = whole ?? byName.get(`${arg}::${args[index + 1] ?? ''}`);
      if (!nodelet) continue;
      const others = args.toSpliced(index, whole ? 1 : 2);
      nodelet.executable ??=
        target === undefined ? nameAmong(others, targets) : generatedName(targets.get(target));
    }
  }
  return nodelets;
}

const MOST_ARGUMENTS = 8;

/** An executable with sources of its own is a program in its own right. */
function generatedName(target: LinkedTarget | undefined): string | undefined {
  return target?.declared.kind === 'executable' && target.declared.sources.size === 0
    ? target.name
    : undefined;
}

/** Such a macro is told the executable's name, or else names it after the nodelet's library. */
function nameAmong(args: readonly string[], targets: Targets): string | undefined {
  if (args.includes('OUTPUT_NAME')) return args[args.indexOf('OUTPUT_NAME') + 1];
  const names = args.filter((arg) => SAFE_NAMES.package.test(arg) && /[a-z]/.test(arg));
  return names.find((name) => !targets.has(name)) ?? (names[0] && `${names[0]}_node`);
}
