import type { DeclaredPlugin } from '../build/build.ts';
import type { CppClass } from '../cpp/classes.ts';
import { construct } from '../cpp/construct.ts';
import { findClass } from '../cpp/run-cpp.ts';
import type { Outside } from '../evaluate/outside.ts';
import { textOf } from '../evaluate/text.ts';
import { UNKNOWN, external, instanceOf, lastStep, type External, type Instance } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { isDescribedBase } from '../frameworks/index.ts';
import { dottedName } from '../frameworks/row-helpers.ts';
import type { Setting } from '../nodes/find-nodes.ts';
import { follow, machineFor } from '../nodes/follow.ts';
import { asWritten, isHarmless, noteUnread } from '../ros/handed-out.ts';
import { rosOutside } from '../ros/outside.ts';
import { Process, type FoundNode } from '../ros/process.ts';
import { callAsHost, fixFlags } from './host-calls.ts';
import { markedText } from './instance-names.ts';

/** What a plugin gives the node that hosts it. */
export interface FollowedPlugin {
  node: FoundNode;
  /** The class in another repository that it takes further ports and parameters from. */
  extends?: string | undefined;
}

/** The methods in which a plugin sets itself up. One that overrides them without calling its base's replaces them. */
const SETUP = /^(on_?)?(init(ialize)?|configure)$/i;

/** Constructs a plugin, calls it as its host would, and then follows all that the host may call later. */
export function followPlugin(plugin: DeclaredPlugin, kind: PluginKind, setting: Setting): FollowedPlugin {
  const { pkg, build, codebase, definitions } = setting;
  const entry = { path: plugin.path, line: plugin.line };
  const process = new Process(machineFor(entry, codebase.sources), pkg.model.ros, definitions);
  const { machine } = process;
  const host = instanceOf(external('rclcpp.Node'));
  process.addNode(host, textOf(kind.isNode ? markedText('$(instance)') : UNKNOWN), entry);
  const { node } = process.handleAmong([host], entry);
  const followed: FollowedPlugin = { node };

  const inherited = new Set<string>();
  const outside = notingCalls(rosOutside(process, 'cpp'), inherited);
  const sources =
    plugin.sources.length > 0 ? plugin.sources : build.libraries.flatMap((each) => each.sources);
  const start = (hosted: Set<Instance>): void => {
    const { units } = codebase;
    const found = findClass(plugin.className, {
      machine,
      outside,
      units,
      reach: codebase.reachOf(pkg),
      sources,
    });
    const self =
      found && construct(found.type, { args: [], site: found.type.declaration.site }, found.context);
    if (!found || self?.kind !== 'object') {
      noteUnread(node, `its class ${plugin.className} was not found in the package's libraries`, entry);
      return;
    }
    const { type } = found;
    node.site = type.declaration.site;
    hosted.add(self);
    process.handles.set(self, { node, isHolder: true });
    const parent = unreadParentOf(type, plugin.baseClass, process);
    if (parent) self.externals.push(external(dottedName(plugin.baseClass)));
    const release = fixFlags(self);
    callAsHost({ self, type, node, process, outside }, kind, node.site);
    release();
    if (!parent) return;
    const name = asWritten(parent.path, node.site);
    const replaces = (method: string): boolean => SETUP.test(method) && !inherited.has(method);
    if (type.lineage.some(({ declaration }) => declaration.methods.some(replaces)))
      noteUnread(
        node,
        `it replaces a part of the set-up of ${name}, which is in another repository`,
        node.site,
      );
    else followed.extends = name;
  };
  follow(process, start, { ...entry, name: plugin.lookupName }, codebase.sources);
  for (const other of process.nodes) if (other !== node) takePortsOf(other, node);
  return followed;
}

/** Collects the names of the methods that are left to base classes from outside. */
function notingCalls(outside: Outside, names: Set<string>): Outside {
  return {
    ...outside,
    callMethod(receiver, name, call) {
      if (receiver.kind === 'object' && receiver.class) names.add(name);
      return outside.callMethod(receiver, name, call);
    },
  };
}

/** The class from another repository that stands between a plugin and its base, unless rows describe it. */
function unreadParentOf(type: CppClass, base: string, { ros }: Process): External | undefined {
  const wanted = lastStep(dottedName(base));
  const reachesBase =
    type.lineage.some(({ ownName }) => ownName === wanted) ||
    type.externalBases.some(({ path }) => lastStep(path) === wanted || isDescribedBase(path, ros));
  return reachesBase ? undefined : type.externalBases.find(({ path }) => !isHarmless(path));
}

/** A plugin may make a node for itself, as hardware often does. Its ports count as a helper's. */
function takePortsOf(other: FoundNode, node: FoundNode): void {
  for (const [key, port] of other.ports)
    if (!node.ports.has(key)) node.ports.set(key, { ...port, onHelper: true });
  noteUnread(node, 'the ports marked onHelper are those of a node that it makes for itself', other.site);
}
