import type { Catalog } from '../catalog.ts';
import { distrosOf } from '../distros.ts';
import { CONTROLLER_BASE } from '../frameworks/ros2-control/controllers.ts';
import { programRowOf } from '../frameworks/programs.ts';
import { LIMITS } from '../limits.ts';
import { isUnknown } from '../names.ts';
import { portKinds, portsOf } from '../ports.ts';
import { groupBy, memoize } from '../records.ts';
import type { FoundPlugin, GraphNode, GraphPort } from '../resolve/graph.ts';
import { remappedName } from '../resolve/remapping.ts';
import type { Artifact, Entry, Load, PluginClass } from '../schemas/types.ts';
import { asInModel, distinctPorts, portsMadeBy, type PortMaker } from './configure-ports.ts';
import { configureOnce, type FindPlugin, type PluginSearch } from './configure-once.ts';
import { findPlugin, findPluginOfClass } from './find-plugin.ts';
import { instancesOf } from './instances.ts';
import { NodeParameters } from './node-parameters.ts';
import { fillTemplate, type TemplateContext } from './node-template.ts';

export interface ConfigureOptions {
  catalog: Catalog;
  /** The entry of the system that is resolved. */
  root: Entry;
}

/** What is gathered for one node, from its model and then from each plugin. */
interface Assembly {
  node: GraphNode;
  catalog: Catalog;
  find: FindPlugin;
  parameters: NodeParameters;
  makers: PortMaker[];
  /** How many plugins lead to the part at hand. */
  depth: number;
}

/** The distro whose rules apply to an entry's code: its own, unless it belongs to several or to none. */
export function distroFor(entry: Entry, { catalog, root }: ConfigureOptions): string | undefined {
  const [ofEntry, ofRoot] = [distrosOf(entry, catalog), distrosOf(root, catalog)];
  const wanted = [catalog.distro ?? [], ofRoot].flat();
  return wanted.find((each) => ofEntry.includes(each)) ?? ofEntry[0] ?? wanted[0];
}

/**
 * Decides what the node's configuration decides: gives it its plugins, its ports and its `model`. The result is
 * what its templates refer to.
 */
export function configureNode(
  node: GraphNode,
  options: ConfigureOptions,
  owner?: TemplateContext,
): TemplateContext {
  const row = programRowOf(node);
  for (const [name, value] of Object.entries(row?.parameters?.(node.args) ?? {})) {
    if (value === undefined) continue;
    node.parameters.set(name, value);
    node.origins.set(name, { isShared: false, isFromWords: true });
  }
  if (!node.isNamed) node.name = row?.name?.(node) ?? node.name;
  node.exits = row?.exits?.(node.args) ?? false;

  const [controller] = node.plugins;
  const entry = node.found?.entry ?? controller?.found?.entry ?? options.root;
  node.distro = distroFor(entry, options);
  const parameters = new NodeParameters(node);
  const context: TemplateContext = {
    valueOf: (name) => parameters.valueOf(name),
    given: parameters.givenNames,
    hasArguments: owner ? owner.hasArguments : node.args.length > 0,
    node: node.name,
    namespace: node.namespace,
    distro: node.distro,
    owner,
    remapped: (name) => remappedName(name, node),
  };
  if (node.exits) node.model &&= {};
  if (node.exits || !(node.model ?? row?.makes)) return context;

  const configure = (find: FindPlugin): void => {
    assemble(entry, context, options.root, {
      node,
      catalog: options.catalog,
      find,
      parameters,
      makers: [],
      depth: 0,
    });
  };
  if (row || controller) configure((search) => search(options.catalog));
  else configureOnce(node, parameters, options.catalog, configure);
  return context;
}

/** Gives the node what its model, its plugins and its program's row make. */
function assemble(entry: Entry, context: TemplateContext, root: Entry, assembly: Assembly): void {
  const { node, catalog, parameters } = assembly;
  const [model, [controller]] = [node.model ?? {}, node.plugins];
  addPart(model, entry, { model, context, isCertain: true }, assembly);
  if (controller?.found) addPlugin(controller.found, { ...context, instance: node.name }, true, assembly);
  const made = programRowOf(node)?.makes?.({
    node,
    entry,
    root,
    catalog,
    context,
    declared: [...parameters.tables.declared.keys()],
  });
  if (made) {
    node.unread = [...(made.isWhole ? [] : node.unread), ...made.unread];
    assembly.makers.push(...made.makers);
  }
  const own = assembly.makers.flatMap((maker) => portsMadeBy(maker, node));
  // What the code makes from words that it cannot know is what the row has now made.
  node.ports = distinctPorts(made?.isWhole ? own.filter(({ name }) => !name.startsWith('*')) : own);
  if (node.model && (made || node.plugins.length > 0 || isConfigurable(model)))
    node.model = configuredModel(model, node.ports, assembly);
}

/** Whether a system's configuration can change what the model says. */
const isConfigurable = memoize((model: Artifact): boolean => {
  const parameters = Object.values(model.parameters ?? {});
  return (
    model.loads !== undefined ||
    [...parameters, ...portsOf(model)].some((part) => part.if ?? part.each) ||
    parameters.some((each) => each.nameFrom ?? each.defaultFrom)
  );
});

function addPart(part: Artifact | PluginClass, entry: Entry, maker: PortMaker, assembly: Assembly): void {
  const { node, parameters, makers } = assembly;
  const prefix = 'class' in part ? (part.prefix ?? '$(instance).') : '';
  parameters.declare(part.parameters, prefix, maker.context);
  makers.push({ ...maker, parameters });
  const of = maker.via ? `its plugin ${maker.via.name}` : 'its model';
  const reasons = part.unread ?? (part.partial && !part.loads ? ['may have more than was read'] : []);
  node.unread.push(...reasons.map((reason) => (maker.via || !part.unread ? `${of}: ${reason}` : reason)));
  // Controllers are nodes of their own, and a spawner says which of them are loaded.
  for (const load of part.loads ?? [])
    if (!CONTROLLER_BASE.test(load.base) && load.base !== programRowOf(node)?.loads)
      addLoad(load, entry, maker, assembly);
}

function addLoad(load: Load, entry: Entry, loader: PortMaker, assembly: Assembly): void {
  const { node, find } = assembly;
  for (const { context, isCertain } of instancesOf(load, loader.context)) {
    const name = fillTemplate(load.class, context);
    const instance = load.instance === undefined ? name : fillTemplate(load.instance, context);
    if (node.plugins.length >= LIMITS.instances || assembly.depth >= LIMITS.nesting) {
      node.unread.push('it loads more plugins than can be listed');
      return;
    }
    const found = isUnknown(name) ? undefined : find(searchByName(name, entry));
    node.plugins.push({ instance, name, base: load.base, found });
    const inner = { ...context, items: undefined, instance, host: loader.context.instance };
    if (found)
      addPlugin(found, inner, loader.isCertain && isCertain, { ...assembly, depth: assembly.depth + 1 });
    else if (!isUnknown(name)) node.unread.push(`its plugin ${name} is not in the catalog`);
    else
      node.unread.push(
        `the class of its ${isUnknown(instance) ? load.base : `plugin ${instance}`} is not known`,
      );
  }
}

function addPlugin(
  found: FoundPlugin,
  context: TemplateContext,
  isCertain: boolean,
  assembly: Assembly,
): void {
  const seen = new Set<PluginClass>();
  for (let each: FoundPlugin | undefined = found; each && !seen.has(each.plugin);) {
    const { entry, name, plugin }: FoundPlugin = each;
    seen.add(plugin);
    addPart(plugin, entry, { model: plugin, context, isCertain, via: { entry, name } }, assembly);
    each = plugin.extends === undefined ? undefined : assembly.find(searchByClass(plugin.extends, entry));
    if (plugin.extends !== undefined && !each)
      assembly.node.unread.push(
        `its plugin ${name} derives from ${plugin.extends}, which is not in the catalog`,
      );
  }
}

// These are made apart from the assembly, which they would otherwise keep in memory.
function searchByName(name: string, user: Entry): PluginSearch {
  return (catalog) => findPlugin(name, user, catalog);
}

function searchByClass(name: string, user: Entry): PluginSearch {
  return (catalog) => findPluginOfClass(name, user, catalog);
}

function configuredModel(
  model: Artifact,
  ports: readonly GraphPort[],
  { node, parameters }: Assembly,
): Artifact {
  const byKind = groupBy(ports, ({ kind }) => kind);
  const sections = portKinds.map((section) => [
    section,
    Object.fromEntries((byKind.get(section) ?? []).map((port) => [port.key, asInModel(port)])),
  ]);
  return {
    ...model,
    ...(Object.fromEntries(sections) as Artifact),
    parameters: Object.fromEntries(parameters.tables.declared),
    partial: node.unread.length > 0 || undefined,
  };
}
