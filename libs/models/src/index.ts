export * from './allowed-values.ts';
export * from './behaviour/check-behaviour.ts';
export * from './behaviour/machines.ts';
export type * from './behaviour/program.ts';
export type { BehaviourRule } from './behaviour/syntax.ts';
export { quoteText, unquote } from './behaviour/tokens.ts';
export { isPrintable, sortOf } from './behaviour/types.ts';
export * from './behaviour/status.ts';
export * from './behaviour-wording.ts';
export * from './built-in.ts';
export * from './catalog-error.ts';
export * from './catalog.ts';
export { findPlugin } from './configuration/find-plugin.ts';
export * from './configuration/node-template.ts';
export * from './configuration/template-wording.ts';
export { TREE_NODE_BASE } from './frameworks/nav2/behaviour-trees.ts';
export * from './coverage.ts';
export * from './distros.ts';
export * from './evidence.ts';
export * from './field-type.ts';
export * from './finding.ts';
export * from './format.ts';
export { loadsControllers, typedControllers } from './frameworks/ros2-control/controllers.ts';
export * from './git-url.ts';
export * from './graph-wording.ts';
export { ros1Spelling } from './hash/md5.ts';
export * from './hash/type-hash.ts';
export * from './limits.ts';
export * from './live-graph.ts';
export type { Loadable } from './loadable.ts';
export * from './match.ts';
export * from './names.ts';
export * from './overlay/apply-overlay.ts';
export { isOverlaid, withoutOverlay } from './overlay/overlaid.ts';
export * from './owner-wording.ts';
export * from './pair-artifacts.ts';
export * from './parameter-type.ts';
export * from './parameters.ts';
export * from './places.ts';
export * from './plugin-classes.ts';
export * from './ports.ts';
export * from './qos.ts';
export * from './ranges.ts';
export * from './records.ts';
export * from './references.ts';
export {
  asText,
  bindArguments,
  expandWith,
  holds,
  isUnset,
  parseLaunchValue,
  substitute,
  substituteValue,
  variablesIn,
  type Arguments,
} from './resolve/arguments.ts';
export { argumentsOf } from './resolve/arguments-of.ts';
export { findLaunchFile, likeliestPath, packagePathOf } from './resolve/package-files.ts';
export { matchesNode, nodeSectionsOf } from './resolve/sections.ts';
export { DISTRO_VARIABLE, UNKNOWN_TEXT, UNSET_TEXT, truthOfText } from './resolve/substitutions.ts';
export { PYTHON_FUNCTIONS, type PythonFunction } from './resolve/python-functions.ts';
export { PYTHON_METHODS } from './resolve/python-methods.ts';
export { applyOperator } from './resolve/python-operators.ts';
export { orderOf, pythonText, type PythonValue } from './resolve/python-values.ts';
export * from './resolve/ros1-notation.ts';
export * from './resolve/ros2-notation.ts';
export * from './resolve/template.ts';
export { hasSettings } from './resolve/sequence.ts';
export { launchDistro } from './resolve/merge-sources.ts';
export { hasEdits, withoutEdits, type EditKind } from './resolve/edited-path.ts';
export { endFinder, misfit, portsAt, spellingsOf } from './resolve/connect.ts';
export * from './resolve/find-parts.ts';
export * from './resolve/gaps.ts';
export type * from './resolve/graph.ts';
export { isOwner, splitMember } from './resolve/place-node.ts';
export { graphName, partsOfRule, ruleFor } from './resolve/remapping.ts';
export * from './resolve/resolve.ts';
export * from './robots.ts';
export * from './schemas/canonical.ts';
export * from './schemas/index.ts';
export type * from './schemas/types.ts';
export * from './search/items.ts';
export * from './search/rank.ts';
export * from './source-tree.ts';
export * from './suggest.ts';
export * from './task-wording.ts';
export * from './types.ts';
export * from './units.ts';
export * from './unknown.ts';
export * from './yaml-scalars.ts';
export * from './value.ts';
export * from './version.ts';
export * from './wording.ts';
export * from './subject.ts';
export * from './exported.ts';
