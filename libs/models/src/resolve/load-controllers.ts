import { distroFor } from '../configuration/configure-node.ts';
import { findPlugin, packageIn } from '../configuration/find-plugin.ts';
import {
  controllerModel,
  controllerName,
  settingsOf,
  typedControllers,
} from '../frameworks/ros2-control/controllers.ts';
import {
  SPAWNERS,
  requestsOfProgram,
  requestsOfSpawner,
  type ControllerRequest,
} from '../frameworks/ros2-control/requests.ts';
import { fullNameOf, isUnknown } from '../names.ts';
import { nearest } from '../suggest.ts';
import type { GraphController, GraphNode, GraphProgram } from './graph.ts';
import { hostedNode } from './hosted-node.ts';
import { placeNode, remapOf, rulesOf } from './place-node.ts';
import { scopeOfCommand } from './programs.ts';
import { asWritten, readRosArguments } from './ros-arguments.ts';
import type { Running } from './running.ts';

/** Adds the node of each controller that a spawner or a command loads. */
export function loadControllers(running: Running): void {
  const { graph } = running;
  const spawners = graph.nodes.filter(
    // In ROS 1 a controller is no node.
    (node) =>
      node.ros === 2 &&
      node.role !== 'companion' &&
      SPAWNERS.includes(`${node.package}/${node.executable ?? ''}`),
  );
  const asked = [
    ...spawners.flatMap((by) => requestsOfSpawner(by).map((request) => ({ by, request }))),
    ...graph.programs.flatMap((by) => requestsOfProgram(by).map((request) => ({ by, request }))),
  ];
  const loaded = new Set<string>();
  // A controller that is loaded already is left as it is.
  for (const { by, request } of asked.sort((a, b) => Number(a.by.isUncertain) - Number(b.by.isUncertain))) {
    const key = `${request.manager} ${request.name}`;
    if (loaded.has(key) || !running.hasRoom()) continue;
    loaded.add(key);
    const controller = loadController(request, by, running);
    graph.controllers.push(controller);
    if (controller.node || !controller.manager) continue;

    // The controller that a misspelt name stands for may run once it is spelt right, so it is checked too.
    const meant = nearest(request.name, typedControllers(controller.manager));
    if (meant === undefined || asked.some((each) => each.request.name === meant)) continue;
    if (loaded.has(`${request.manager} ${meant}`)) continue;
    loaded.add(`${request.manager} ${meant}`);
    loadController({ ...request, name: meant }, by, running, { isGuess: true });
  }
}

function textsIn(manager: GraphNode | undefined, parameter: string): string[] {
  return [manager?.parameters.get(parameter) ?? []].flat().filter((each) => typeof each === 'string');
}

function loadController(
  request: ControllerRequest,
  by: GraphNode | GraphProgram,
  running: Running,
  { isGuess = false } = {},
): GraphController {
  const { graph, catalog, root } = running;
  const manager = graph.nodes.find(
    (node) => node.role !== 'controller' && fullNameOf(node) === request.manager,
  );
  const settings = settingsOf(request.name);
  const own = readRosArguments([
    '--ros-args',
    ...(request.rosArguments.length > 0 ? request.rosArguments : textsIn(manager, settings.rosArguments)),
  ]);
  const files = request.files.length > 0 ? request.files : textsIn(manager, settings.files);
  // A spawner's word may stand for an edited copy of a file, which only its template tells.
  const pathAsWritten = (path: string): string =>
    ('args' in by ? by.written.args?.[by.args.indexOf(path)] : undefined) ?? asWritten(path);
  const sources = [
    ...files.map((path) => ({ path: pathAsWritten(path), commandLine: true })),
    ...(own.parameterSources ?? []),
  ];

  const scope = scopeOfCommand(running.scopeOf(by), by);
  // Findings about a controller whose manager is not in the system stand at what asks for it.
  const cause = manager ?? placeNode('', { from: '*.*', at: by.written.at }, scope, catalog);
  const node = hostedNode(cause, 'controller', {
    ...(!manager && { id: `${by.id}/${request.name}`, path: by.path, host: undefined, process: undefined }),
    name: controllerName(request.name, manager),
    namespace: request.manager.replace(/\/[^/]*$/, '') || '/',
    argumentsFrom: manager,
    found: undefined,
    model: undefined,
    executable: null,
    remap: remapOf(own.remap, scope.arguments),
    rules: rulesOf(own.remap, scope.arguments),
    isUncertain: isGuess || by.isUncertain || cause.isUncertain || !manager,
    hasUnknownValues: !manager,
  });
  const uses = running.giveHostedParameters(node, { sources, scope });

  const fromFile = files.length > 0 ? node.parameters.get('type') : undefined;
  const given = request.type ?? fromFile ?? manager?.parameters.get(settings.type);
  const mayBeGiven = !manager || node.hasUnknownValues || isUnknown(request.name);
  const type = typeof given === 'string' ? given : mayBeGiven ? '*' : undefined;
  const controller = {
    within: by.within,
    path: by.path,
    name: request.name,
    managerName: request.manager,
    manager,
  };
  if (type === undefined) return { ...controller, node: undefined };

  if (manager && !isUnknown(type) && manager.parameters.get(settings.type) !== type) {
    manager.parameters.set(settings.type, type);
    manager.origins.set(settings.type, { isShared: false, isFromWords: true });
  }
  const found = isUnknown(type) ? undefined : findPlugin(type, manager?.found?.entry ?? root, catalog);
  node.package = found?.entry.name ?? packageIn(type);
  node.plugin = type;
  node.plugins = [{ instance: request.name, name: type, base: found?.plugin.base ?? '*', found }];
  node.model = found && controllerModel(manager, distroFor(found.entry, running));
  node.isUncertain ||= isUnknown(type);
  graph.parameterFiles.push(...uses);
  running.start(node);
  if (!request.isConfigured) for (const port of node.ports) port.conditional = true;
  return { ...controller, node };
}
