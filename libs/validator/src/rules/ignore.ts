import { didYouMean, KEY, type Path } from '@roscatalog/models';
import { LIVE_RULES } from '../live/rules.ts';
import type { Rule } from './rule.ts';

/** It is one of the rules that it has to know, so it asks for them late. */
export function unknownRule(rules: () => readonly Rule[]): Rule {
  return {
    name: 'unknown-rule',
    severity: 'warning',
    purpose: '`ignore` names a rule of this table.',
    checkSystem({ system }, report) {
      const names = [...rules(), ...LIVE_RULES].map(({ name }) => name);
      const parts = Object.entries({
        nodes: Object.entries(system.nodes ?? {}),
        subSystems: Object.entries(system.subSystems ?? {}),
        connections: Object.entries(system.connections ?? []),
      }).flatMap(([section, items]) =>
        items.map(([key, { ignore }]): [Path, object | undefined] => [[section, key], ignore]),
      );
      for (const [path, ignore = {}] of [[[], system.ignore] as const, ...parts])
        for (const name of Object.keys(ignore).filter((each) => !names.includes(each)))
          report(
            [...path, 'ignore', name, KEY],
            `there is no rule ${name} to ignore`,
            didYouMean(name, names) ?? '`catalog validate --list-rules` lists them',
          );
    },
  };
}
