import {
  expandName,
  isBuiltInPort,
  isExtracted,
  isUnknown,
  mayBe,
  parametersIn,
  portKinds,
  portsOf,
  suggest,
  KEY,
  type GraphNode,
  type GraphRemap,
  type NamedPort,
} from '@roscatalog/models';
import { hasKnownPorts } from '../systems/knowledge.ts';
import { isNumberedLike, lastStep, mistypedFor } from '../systems/near-names.ts';
import { showNode } from '../systems/wording.ts';
import { inside, type Rule } from './rule.ts';

/** Launch files give these to every node, for the sake of those that use tf. */
const CUSTOMARY = /^(\/?tf(_static)?|\/?diagnostics|__\w+)$/;

/** A launch file often remaps a port that only some of its configurations have. */
function portsTurnedOff({ found, plugins }: GraphNode): NamedPort[] {
  return [found?.artifact, ...plugins.map((each) => each.found?.plugin)]
    .flatMap((model) => portsOf(model ?? {}))
    .filter((port) => port.if !== undefined && !isUnknown(port.name));
}

/** A rule may also be for a name below a port's, as those of actions and image transports are. */
function mayMatch(from: string, node: GraphNode): boolean {
  const wanted = expandName(from, node);
  const ports = [...node.ports, ...portsTurnedOff(node)];
  const isRead = isExtracted(node.model ?? {});
  // ROS 1 remaps parameters and namespaces too.
  const parameters = node.ros === 1 ? Object.keys(node.model?.parameters ?? {}) : [];
  return (
    ports.some(({ name, nameFrom }) => {
      const full = name.startsWith('*') ? name : expandName(name, node);
      return (
        mayBe(full, wanted) ||
        mayBe(`${full}/*`, wanted) ||
        (isRead && isNumberedLike(wanted, full)) ||
        (node.ros === 1 && full.startsWith(`${wanted}/`)) ||
        (isUnknown(wanted) && lastStep(name) === lastStep(from)) ||
        (isUnknown(full) && mayBe(name, from)) ||
        (parametersIn(nameFrom).length > 0 && node.hasUnknownValues)
      );
    }) ||
    parameters.some((name) => mayBe(name, from.replace(/^~\/?|^\//, '')) || name.startsWith(`${from}/`)) ||
    portKinds.some((kind) => isBuiltInPort({ kind, name: from }, node.found?.artifact.lifecycle))
  );
}

function isTelling({ from, to }: GraphRemap): boolean {
  return !isUnknown(from) && !CUSTOMARY.test(from) && !from.includes(':') && from !== to;
}

export const unusedRemap: Rule = {
  name: 'unused-remap',
  severity: 'warning',
  purpose: 'A remapping matches a port of its node, or of a node of its subsystem.',
  checkSystem({ graph, known }, report) {
    const parts = [
      ...graph.nodes.map((node) => ({ part: node, nodes: known.reachedBy(node), name: showNode(node) })),
      ...graph.subsystems.flatMap((part) => {
        if (part.rules.length === 0) return [];
        const isInside = ({ id }: { id: string }): boolean => `${id}/`.startsWith(`${part.id}/`);
        const hasGaps =
          graph.subsystems.some((each) => isInside(each) && (!each.found || each.skipped)) ||
          graph.includes.some(({ within }) => isInside({ id: within.join('/') }));
        return hasGaps ? [] : [{ part, nodes: graph.nodes.filter(isInside), name: part.file ?? part.id }];
      }),
    ];
    const rules = parts.flatMap(({ part, nodes, name }) =>
      part.rules.filter(isTelling).map((rule) => {
        const ports = [...new Set(nodes.flatMap((node) => node.ports.map((port) => port.name)))];
        const near = mistypedFor(rule.from, ports);
        const mayBeUsed = nodes.some(
          (node) => !node.model || mayMatch(rule.from, node) || (!hasKnownPorts(node) && !near),
        );
        const key = JSON.stringify([part.within, rule.from, rule.to]);
        return { part, name, rule, ports, near, key, mayBeUsed: mayBeUsed || nodes.length === 0 };
      }),
    );
    // A launch file often gives one list to several nodes, or to a group. A rule is in use if any of them needs it.
    const used = new Set(rules.filter(({ mayBeUsed }) => mayBeUsed).map(({ key }) => key));
    for (const { part, name, rule, ports, near, key, mayBeUsed } of rules) {
      if (mayBeUsed || (part.isFromLaunchFile && used.has(key))) continue;
      const namesake = near ?? ports.find((port) => lastStep(port).replace('~', '') === lastStep(rule.from));
      report(
        inside(part, 'remap', rule.written, KEY),
        `${name} has no port ${rule.from}, so remapping it does nothing`,
        namesake ? `did you mean ${namesake}?` : (suggest(rule.from, ports) ?? 'remove it'),
      );
    }
  },
};
