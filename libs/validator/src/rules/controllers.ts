import { suggest, typedControllers } from '@roscatalog/models';
import { inside, type Rule } from './rule.ts';

export const unknownController: Rule = {
  name: 'unknown-controller',
  severity: 'error',
  purpose: 'A controller that a spawner or a command loads has a type.',
  checkSystem({ graph }, report) {
    for (const controller of graph.controllers) {
      const { name, managerName, manager, node } = controller;
      if (node || !manager) continue;
      const asked = new Set(graph.controllers.map((each) => each.name));
      const others = typedControllers(manager).filter((each) => !asked.has(each));
      report(
        inside(controller, 'args', name),
        `${managerName} cannot load the controller ${name}, because it has no parameter ${name}.type`,
        suggest(name, others) ?? `give ${name} a type in the manager's parameters`,
      );
    }
  },
};
