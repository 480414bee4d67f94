import {
  allOf,
  type GroupAction,
  type LaunchAction,
  type LaunchReading,
  type NodeAction,
  type ScopeAction,
} from '@roscatalog/formats';
import {
  hasAny,
  substitution,
  type Leftovers,
  type ParameterSource,
  type Program,
  type Subsystem,
  type System,
  type SystemNode,
} from '@roscatalog/models';
import { pathFrom } from '../paths.ts';
import { argumentsWithGroupDefaults } from './group-defaults.ts';
import { withIgnoreComments } from './ignore-comments.ts';
import type { LaunchFile } from './launch-file.ts';
import { Keys } from './names.ts';
import { Place } from './place.ts';
import { allForgotten, nested, restore, type Settings } from './settings.ts';
import { toNode } from './to-node.ts';
import { toParameterSource } from './to-parameter-source.ts';
import { toPrograms } from './to-program.ts';
import { toSubsystem } from './to-subsystem.ts';
import { unroll } from './unroll.ts';

/** Roughly what a node or include takes up in an entry, without its texts. */
const PART_CHARACTERS = 200;

/**
 * Flattens a launch file's actions to a system. What groups and variables do is written out on each node and
 * include, and arguments and conditions are kept. Throws a `RangeError` if that is too much to store.
 */
export function toSystem(
  actions: readonly LaunchAction[],
  file: LaunchFile,
  unread: LaunchReading['unread'] = [],
): System {
  const [top, keys, programKeys] = [Place.topOf(file), new Keys(), new Keys()];
  const ofGroups = argumentsWithGroupDefaults(actions);
  const nodes: [string, SystemNode][] = [];
  const subSystems: [string, Subsystem][] = [];
  const programs: [string, Program][] = [];
  const onServer: ParameterSource[] = [];
  const pushed: Settings[] = [];
  const waiting: [GroupAction, Place][] = [];
  /** The full name of each named node, by the namespace and name that it is written with. */
  const fullNames = new Map<string, string>();
  let later: true | undefined = undefined;

  function walk(list: readonly LaunchAction[], outer: Place): void {
    for (const action of list) {
      const place = outer.under(action);
      if (place) apply(action, place);
    }
  }

  function apply(action: LaunchAction, place: Place): void {
    const { settings, conditions } = place;
    switch (action.kind) {
      case 'argument':
        if (action.default !== undefined && ofGroups.has(action.name))
          place.set({ ...action, kind: 'let', value: substitution('var', action.name, action.default) });
        else
          place.declarations.add(
            {
              ...action,
              default: action.default && place.text(action.default),
              isHidden: later ?? action.isHidden,
            },
            conditions,
          );
        break;
      case 'let':
        place.set(action);
        break;
      case 'namespace':
        settings.namespaces.push({ content: place.text(action.name), conditions });
        break;
      case 'remap':
        settings.remaps.push({ content: [place.text(action.from), place.text(action.to)], conditions });
        break;
      case 'parameters': {
        const source = toParameterSource(action, place);
        if (!action.isOnServer) settings.parameters.push({ content: source, conditions });
        else
          onServer.push({ ...source, namespace: place.namespace(source.namespace), if: allOf(conditions) });
        break;
      }
      case 'group':
        if (action.isLater) waiting.push([action, place]);
        else enter(action, place);
        break;
      case 'scope':
        changeScope(action, place);
        break;
      case 'loop':
        walk(unroll(action, place), place);
        break;
      case 'node':
        addNode(action, place);
        break;
      case 'program':
        place.spend(PART_CHARACTERS);
        programs.push(...toPrograms(action, place, programKeys));
        break;
      case 'include': {
        place.spend(PART_CHARACTERS);
        const [key, subsystem] = toSubsystem(action, place, keys);
        subSystems.push([key, { ...subsystem, later }]);
        if (file.ros === 2) settings.after = key;
      }
    }
  }

  function enter(group: GroupAction, place: Place): void {
    const inner = place.inside(group.scope);
    for (const variable of group.arguments ?? []) inner.set(variable, place);
    walk(group.actions, inner);
  }

  function changeScope({ step, arguments: kept = [] }: ScopeAction, place: Place): void {
    const { settings, conditions } = place;
    const before = place.inside('own');
    const earlier = step === 'reset' ? allForgotten() : step === 'pop' ? pushed.pop() : undefined;
    if (earlier) restore(settings, earlier, conditions);
    if (step === 'push') {
      pushed.push({ ...before.settings, scope: settings.scope });
      settings.scope = before.settings.scope;
    }
    for (const variable of kept) place.set(variable, before);
  }

  function addNode(action: NodeAction, place: Place, container?: string): void {
    place.spend(PART_CHARACTERS);
    const [key, node] = toNode(action, place, keys);
    const loadedInto = container ?? fullNames.get(action.container ?? '') ?? node.container;
    nodes.push([key, { ...node, container: loadedInto, after: place.settings.after, later }]);
    const fullName = nested([node.namespace ?? '', node.name === undefined ? key : (node.name ?? '*')]);
    if (action.name && file.ros === 2)
      fullNames.set([action.namespace, action.name].filter(Boolean).join('/'), fullName);
    for (const inner of action.actions) {
      const at =
        inner.kind === 'node' || (inner.kind === 'parameters' && inner.isOnServer)
          ? place.under(inner)
          : undefined;
      if (at && inner.kind === 'node') addNode(inner, at, fullName);
      else if (at) apply(inner, at);
    }
  }

  walk(actions, top);
  const leaves = file.ros === 2 ? leftoversAt(top) : undefined;
  later = true;
  // No event is sure to come before another, so what one of them sets reaches no other.
  for (const [group, place] of waiting) enter(group, place.withSettingsOf(top).inside('own'));
  const parts = {
    parameterSources: onServer,
    subSystems: Object.fromEntries(subSystems),
    nodes: Object.fromEntries(nodes),
    programs: programs.length > 0 ? Object.fromEntries(programs) : undefined,
  };
  const at = pathFrom(file.folder, file.path);
  const system = {
    fromFile: `${file.package}/${at}`,
    launchFile: true,
    arguments: top.declarations.toArguments(parts),
    ...parts,
    leaves,
    unreadAttributes:
      unread.length > 0 ? unread.map(({ line, ...rest }) => ({ ...rest, at: top.at({ line }) })) : undefined,
    at,
  };
  return withIgnoreComments(system, file.text);
}

function leftoversAt(end: Place): Leftovers | undefined {
  const [variables, remap, sources] = [end.variables(), end.remap(), end.parameterSources()];
  const leftovers = {
    namespace: end.namespace(),
    arguments: variables.size > 0 ? Object.fromEntries(variables) : undefined,
    remap: hasAny(remap) ? remap : undefined,
    parameterSources: sources.length > 0 ? sources : undefined,
    after: end.settings.after,
  };
  return Object.values(leftovers).some(Boolean) ? leftovers : undefined;
}
