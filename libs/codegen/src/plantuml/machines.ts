import { linesOfCode, own, showTrigger, statesOf, type Machine } from '@roscatalog/models';
import { plantuml } from '../quote/plantuml.ts';

function actionsOf(alias: string, actions: Pick<Machine, 'entry' | 'exit'> = {}, suffix = ''): string[] {
  return (['entry', 'exit'] as const).flatMap((occasion) =>
    linesOfCode(actions[occasion]).map(
      (line, index) =>
        `${alias} : ${index === 0 ? `<i>${occasion}${suffix} /</i> ` : '<U+00A0><U+00A0> '}${plantuml(line.trim())}`,
    ),
  );
}

/** The machine is a state around its states, and has the actions that they all share. */
export function drawMachine(name: string, machine: Machine): string[] {
  const aliases = new Map(statesOf(machine).map((state, index) => [state, `state${index}`]));
  const aliasOf = (state: string): string => aliases.get(state) ?? '';
  const inside = [
    ...[...aliases].flatMap(([state, alias]) => [
      `state "${plantuml(state)}" as ${alias} #DCEBFA`,
      ...actionsOf(alias, own(machine.states, state)),
    ]),
    `[*] --> ${aliasOf(machine.initial)}`,
    ...(machine.transitions ?? []).map(
      (each) => `${aliasOf(each.from)} --> ${aliasOf(each.to)} : ${plantuml(showTrigger(each))}`,
    ),
  ];
  return [
    'hide empty description',
    `state "${plantuml(name)}" as machine {`,
    ...inside.map((line) => `  ${line}`),
    '}',
    ...actionsOf('machine', machine, ' of any state'),
  ];
}
