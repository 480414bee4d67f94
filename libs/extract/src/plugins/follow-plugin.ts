import type { DeclaredPlugin } from '../build/build.ts';
import { findClass } from '../cpp/run-cpp.ts';
import { knownText } from '../evaluate/inspect.ts';
import { textOf } from '../evaluate/text.ts';
import { UNKNOWN, external, instanceOf, type Instance } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import type { Setting } from '../nodes/find-nodes.ts';
import { follow, machineFor } from '../nodes/follow.ts';
import { noteUnread } from '../ros/handed-out.ts';
import { rosOutside } from '../ros/outside.ts';
import { Process, type FoundNode } from '../ros/process.ts';
import type { Host } from './host-arguments.ts';
import { USUAL_KIND, callAsHost, constructAsHost } from './host-calls.ts';
import { hasMarks, markedText } from './instance-names.ts';
import { OutsideParents } from './outside-parents.ts';

/** What a plugin gives the node that hosts it. */
export interface FollowedPlugin {
  node: FoundNode;
  /** The class in another repository that it takes further ports and parameters from. */
  extends?: string | undefined;
  /** The name of the one node that it makes for itself. */
  ownNode?: string | undefined;
}

/** A plugin such as `PluginFactory<Altitude>` only makes the class that does the work. */
const FACTORY = /^[\w:]*Factory\w*<([\w:\s]+)>$/;

/** Constructs a plugin, calls it as its host would, and then follows all that the host may call later. */
export function followPlugin(plugin: DeclaredPlugin, kind: PluginKind, setting: Setting): FollowedPlugin {
  const { pkg, build, codebase, definitions } = setting;
  const entry = { path: plugin.path, line: plugin.line };
  const process = new Process(machineFor(entry, codebase.sources), pkg.model.ros, definitions);
  const hostObject = instanceOf(external('rclcpp.Node'));
  process.addNode(hostObject, textOf(kind.isNode ? markedText('$(instance)') : UNKNOWN), entry);
  const { node } = process.handleAmong([hostObject], entry);
  const host = { node, process, kind };
  const followed: FollowedPlugin = { node };

  const parents = new OutsideParents(plugin.baseClass, host);
  const start = (hosted: Set<Instance>): void => {
    const found = findClass(FACTORY.exec(plugin.className)?.[1] ?? plugin.className, {
      machine: process.machine,
      outside: parents.watching(rosOutside(process, 'cpp')),
      units: codebase.units,
      reach: codebase.reachOf(pkg),
      sources: plugin.sources.length > 0 ? plugin.sources : build.libraries.flatMap(({ sources }) => sources),
    });
    const self = found && constructAsHost(found.type, found.context, host);
    if (!found || self?.kind !== 'object') {
      noteUnread(node, `no library of the package has the class ${plugin.className}, named`, entry);
      return;
    }
    node.site = found.type.declaration.site;
    hosted.add(self);
    process.handles.set(self, { node, isHolder: true });
    parents.complete(self, found.type);
    callAsHost(self, found.type, host);
    followed.extends = parents.inheritedFrom(found.type);
  };
  follow(process, start, { ...entry, name: plugin.lookupName }, codebase.sources);
  const others = process.nodes.filter((other) => other !== node);
  for (const other of others) takeOver(other, host);
  const [only] = others;
  const isPlain = others.length === 1 && only?.placement?.namespace === undefined;
  followed.ownNode =
    isPlain && !only?.name.from && !hasMarks(only?.name.value ?? '') ? knownText(only?.name) : undefined;
  if (only && followed.ownNode === undefined)
    noteUnread(node, 'it makes a node of its own, which has the ports that are marked onHelper,', only.site);
  return followed;
}

/** A plugin may make a node for itself, as hardware often does. Its ports count as a helper's. */
function takeOver(other: FoundNode, { node, kind }: Host): void {
  for (const [key, port] of other.ports)
    if (!node.ports.has(key)) node.ports.set(key, { ...port, onHelper: true });
  for (const [reason, site] of other.unread ?? []) noteUnread(node, reason, site);
  // Where a framework's host is known to hold the parameters, these would be taken for the host's.
  for (const [key, parameter] of kind.isHardware || kind === USUAL_KIND ? other.parameters : [])
    if (!node.parameters.has(key)) node.parameters.set(key, parameter);
}
