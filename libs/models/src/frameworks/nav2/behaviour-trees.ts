import { entriesFor } from '../../catalog.ts';
import type { PortMaker } from '../../configuration/configure-ports.ts';
import { providersOf } from '../../configuration/providers.ts';
import { isUnknown } from '../../names.ts';
import { own } from '../../records.ts';
import { likeliestPath, packagePathOf } from '../../resolve/package-files.ts';
import type { TreeStep } from '../../schemas/types.ts';
import type { Made, RunningProgram } from '../program-row.ts';

/** The `base` of `loads` in a node that runs behaviour trees. */
export const TREE_NODE_BASE = 'BT::TreeNode';

/** The parameters that name the trees which bt_navigator loads as it starts. */
const TREE_PARAMETER = /^default_\w*bt_xml(_filename)?$/;

/** The package of Nav2's own tree nodes. */
const NODES_PACKAGE = 'nav2_behavior_tree';

/** The nodes that BehaviorTree.CPP 3 and 4 have themselves. None of them has a port. */
const BUILT_IN = new Set(
  `AlwaysFailure AlwaysSuccess AsyncFallback AsyncSequence BlackboardCheckBool BlackboardCheckDouble BlackboardCheckInt
  BlackboardCheckString Delay Fallback ForceFailure ForceSuccess IfThenElse Inverter KeepRunningUntilFailure LoopBool
  LoopDouble LoopInt LoopString ManualSelector Parallel ParallelAll Precondition ReactiveFallback ReactiveSequence
  Repeat RetryUntilSuccesful RetryUntilSuccessful RunOnce Script ScriptCondition Sequence SequenceStar
  SequenceWithMemory SetBlackboard SkipUnlessUpdated Sleep SubTree SubTreePlus Switch2 Switch3 Switch4 Switch5 Switch6
  Timeout UnsetBlackboard WaitValueUpdate WasEntryUpdated WhileDoElse`.split(/\s+/),
);

function findTree(file: string, { root, entry: home, catalog }: RunningProgram): TreeStep[] | undefined {
  const [pkg = '', ...steps] = file.split('/');
  for (const { behaviourTrees = {} } of entriesFor(pkg, pkg === home.name ? home : root, catalog)) {
    const path = likeliestPath(steps.join('/'), Object.keys(behaviourTrees));
    if (path !== undefined) return own(behaviourTrees, path);
  }
  return undefined;
}

/** A tree node's `$(param)` reads the attributes that the tree gives it, and the navigator's parameters. */
function makerOf({ tag, attributes }: TreeStep, running: RunningProgram): PortMaker | undefined {
  const context = {
    ...running.context,
    valueOf: (name: string) => own(attributes, name) ?? running.node.parameters.get(name) ?? null,
  };
  const wanted = { section: 'treeNodes', name: tag } as const;
  for (const entry of providersOf(wanted, NODES_PACKAGE, running.entry, running.catalog)) {
    const model = own(entry.treeNodes, tag);
    if (model) return { model, context, isCertain: true, via: { entry, name: tag } };
  }
  return undefined;
}

/** The clients and subscribers that the nodes of bt_navigator's trees make. */
export function treePorts(running: RunningProgram): Made {
  const made: Made = { makers: [], unread: [], isWhole: false };
  const names = running.declared.filter((name) => TREE_PARAMETER.test(name));
  if (names.length === 0) made.unread.push('its behaviour trees are not known');
  for (const name of names) {
    const path = running.context.valueOf(name);
    const file = typeof path === 'string' && !isUnknown(path) ? packagePathOf(path) : undefined;
    const steps = file === undefined ? undefined : findTree(file, running);
    if (!steps) made.unread.push(`its behaviour tree ${file ?? `in ${name}`} was not read`);
    for (const step of (steps ?? []).filter(({ tag }) => !BUILT_IN.has(tag))) {
      const maker = makerOf(step, running);
      if (maker) made.makers.push(maker);
      else made.unread.push(`the node ${step.tag} of its behaviour tree is not in the catalog`);
    }
  }
  return made;
}
