import type { ProgramRow } from '../program-row.ts';
import { SPAWNERS, requestsOfSpawner, staysToUnload } from './requests.ts';

/** The services that a spawner calls, and keeps its clients of while it waits. */
const CALLS = {
  list_controllers: 'ListControllers',
  load_controller: 'LoadController',
  configure_controller: 'ConfigureController',
  switch_controller: 'SwitchController',
};

export const CONTROL_PROGRAMS: ProgramRow[] = [
  {
    programs: SPAWNERS,
    name: (node) => requestsOfSpawner(node).map(({ name }) => `spawner_${name}`)[0],
    exits: (words) => !staysToUnload(words),
    makes({ node, context }) {
      const [first] = requestsOfSpawner(node);
      const clients = Object.entries(CALLS).map(
        ([name, type]) =>
          [`${first?.manager ?? '*'}/${name}`, { type: `controller_manager_msgs/srv/${type}` }] as const,
      );
      const model = { serviceclients: Object.fromEntries(clients) };
      return { makers: [{ model, context, isCertain: false }], unread: [], isWhole: true };
    },
  },
  {
    programs: ['unspawner', 'unspawner.py', 'hardware_spawner'].map((name) => `controller_manager/${name}`),
    exits: () => true,
  },
];
