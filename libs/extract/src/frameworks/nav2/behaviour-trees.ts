import { TREE_NODE_BASE } from '@roscatalog/models';
import { knownText } from '../../evaluate/inspect.ts';
import type { Library, Use } from '../../ros/library.ts';
import { noteLoad } from '../../ros/loads.ts';

export function loadTree(use: Use): undefined {
  noteLoad(use, { base: TREE_NODE_BASE, site: use.call.site, stated: { class: '*' } });
}

/** A node that is put on a tree's blackboard gets the ports of that tree's nodes, which resolve() adds. */
const blackboard: Library = {
  rows: [
    {
      calls: '*:set',
      when: ({ call }) => knownText(call.args[0]) === 'node',
      takes: '_ node',
      gives(use) {
        const handle = use.args.node && use.process.handleOf(use.args.node);
        if (handle && !handle.isHolder) loadTree(use);
        return undefined;
      },
    },
    // It gives the tree's helper node the same parameters, and adds none.
    { calls: 'nav2_util.copy_all_parameters', gives: () => undefined },
  ],
};

const actionServer: Library = {
  isStandIn: true,
  rows: [
    {
      calls: 'nav2_behavior_tree.BtActionServer',
      takes: 'node name',
      ports: [['actionservers', '{name}']],
      does: loadTree,
    },
  ],
};

export const behaviourTrees = [blackboard, actionServer];
