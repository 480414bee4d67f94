import { suggest, type GraphNode } from '@roscatalog/models';
import { inside, type Rule } from './rule.ts';

/** The controllers that a manager's parameters give a type. */
function controllersOf({ parameters }: GraphNode): string[] {
  return [...parameters.keys()].flatMap((name) => /^([^.]+)\.type$/.exec(name)?.[1] ?? []);
}

export const unknownController: Rule = {
  name: 'unknown-controller',
  severity: 'error',
  purpose: 'A controller that a spawner or a command loads has a type.',
  checkSystem({ graph }, report) {
    for (const controller of graph.controllers) {
      const { name, managerName, manager, node } = controller;
      if (node || !manager) continue;
      const asked = new Set(graph.controllers.map((each) => each.name));
      const others = controllersOf(manager).filter((each) => !asked.has(each));
      report(
        inside(controller, 'args', name),
        `${managerName} cannot load the controller ${name}, because it has no parameter ${name}.type`,
        suggest(name, others) ?? `give ${name} a type in the manager's parameters`,
      );
    }
  },
};
