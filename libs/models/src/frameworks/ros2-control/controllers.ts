import { isSince } from '../../distros.ts';
import type { GraphNode } from '../../resolve/graph.ts';
import { nameInProcess } from '../../resolve/hosted-node.ts';
import type { Artifact } from '../../schemas/types.ts';

export const CONTROLLER_BASE = /^(::)?controller_interface::(Chainable)?ControllerInterface(Base)?$/;

export function loadsControllers({ loads = [] }: Artifact): boolean {
  return loads.some(({ base }) => CONTROLLER_BASE.test(base));
}

/** From this distro on, the manager gives its controllers its arguments less those that name it. */
const OWN_ARGUMENTS = 'jazzy';

/** What controller_interface gives the node of every controller. */
export function controllerModel(manager: GraphNode | undefined, distro: string | undefined): Artifact {
  if (!isSince(OWN_ARGUMENTS, distro))
    return { takesUndeclared: true, parameters: { update_rate: { type: 'Integer', default: 0 } } };
  const rate = manager?.parameters.get('update_rate') ?? manager?.model?.parameters?.update_rate?.default;
  return {
    parameters: {
      update_rate: { type: 'Integer', default: rate },
      is_async: { type: 'Boolean', default: false },
      thread_priority: { type: 'Integer' },
    },
  };
}

/** Before Jazzy, a name that launch gives the manager is given to each of its controllers too. */
export function controllerName(asked: string, manager: GraphNode | undefined): string {
  return isSince(OWN_ARGUMENTS, manager?.distro) ? asked : nameInProcess(asked, manager);
}

/** The manager's parameters for one controller. A spawner may find the type among the controller's own. */
export const settingsOf = (name: string): Record<'type' | 'files' | 'rosArguments', string> => ({
  type: `${name}.type`,
  files: `${name}.params_file`,
  rosArguments: `${name}.node_options_args`,
});

/** The controllers that a manager's parameters give a type. */
export function typedControllers({ parameters }: GraphNode): string[] {
  return [...parameters.keys()].flatMap((name) => /^([^.]+)\.type$/.exec(name)?.[1] ?? []);
}
