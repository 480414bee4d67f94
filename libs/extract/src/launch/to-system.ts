import { allOf, type LaunchAction, type NodeAction } from '@roscatalog/formats';
import {
  substitution,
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
import { nested } from './settings.ts';
import { toNode } from './to-node.ts';
import { toParameterSource } from './to-parameter-source.ts';
import { toProgram } from './to-program.ts';
import { toSubsystem } from './to-subsystem.ts';

/** Roughly what a node or include takes up in an entry, without its texts. */
const PART_CHARACTERS = 200;

/**
 * Flattens a launch file's actions to a system. What groups and variables do is written out on each node and
 * include, and arguments and conditions are kept. Throws a `RangeError` if that is too much to store.
 */
export function toSystem(actions: readonly LaunchAction[], file: LaunchFile): System {
  const [top, keys, programKeys] = [Place.topOf(file), new Keys(), new Keys()];
  const ofGroups = argumentsWithGroupDefaults(actions);
  const nodes: [string, SystemNode][] = [];
  const subSystems: [string, Subsystem][] = [];
  const programs: [string, Program][] = [];
  const onServer: ParameterSource[] = [];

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
            { ...action, default: action.default && place.text(action.default) },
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
      case 'group': {
        const inner = place.inside(action.scope);
        for (const variable of action.arguments ?? []) inner.set(variable, place);
        walk(action.actions, inner);
        break;
      }
      case 'node':
        addNode(action, place);
        break;
      case 'program':
        place.spend(PART_CHARACTERS);
        programs.push(toProgram(action, place, programKeys));
        break;
      case 'include':
        place.spend(PART_CHARACTERS);
        subSystems.push(toSubsystem(action, place, keys));
    }
  }

  function addNode(action: NodeAction, place: Place, container?: string): void {
    place.spend(PART_CHARACTERS);
    const [key, node] = toNode(action, place, keys);
    nodes.push([key, { ...node, container: container ?? node.container }]);
    for (const inner of action.actions) {
      const at =
        inner.kind === 'node' || (inner.kind === 'parameters' && inner.isOnServer)
          ? place.under(inner)
          : undefined;
      const name = node.name === undefined ? key : (node.name ?? '*');
      if (at && inner.kind === 'node') addNode(inner, at, nested([node.namespace ?? '', name]));
      else if (at) apply(inner, at);
    }
  }

  walk(actions, top);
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
    at,
  };
  return withIgnoreComments(system, file.text);
}
