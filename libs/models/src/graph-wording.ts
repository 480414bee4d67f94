import { joinNames } from './names.ts';
import type { GraphNode, GraphPlugin } from './resolve/graph.ts';
import { showSubject, type PageSubject } from './subject.ts';

// How pages and diagrams all put the nodes of a graph.

/** A controller is its plugin, and any other node its artifact. */
export function subjectOfNode({ role, plugins: [first], found }: GraphNode): PageSubject | undefined {
  if (role === 'controller') return first?.found && { kind: 'plugin', ...first.found };
  return found && { kind: 'node', ...found };
}

/** What is written for a node that launch starts, and what was found for any other. */
export function showWhatRuns(node: GraphNode): string {
  if (node.role === 'launched') return node.written.plugin ?? node.written.from;
  if (node.role === 'controller') return node.plugins[0]?.name ?? '*';
  const subject = subjectOfNode(node);
  return subject ? showSubject(subject) : `${node.package}/${node.executable ?? '*'}`;
}

/** The plugins that it loads, without the class that a controller is. */
export function loadedBy({ role, plugins }: GraphNode): GraphPlugin[] {
  return role === 'controller' ? plugins.slice(1) : plugins;
}

/** The node that launch starts, in whose process this one runs. */
export function outermostHost(node: GraphNode): GraphNode {
  return node.host ? outermostHost(node.host) : node;
}

/** How it comes to run, if not simply by launch. */
export function runningNotes({ role, host, exits }: GraphNode): string[] {
  const hostName = host && joinNames(host.namespace, host.name);
  return [
    ...(role === 'controller' ? [hostName ? `a controller of ${hostName}` : 'a controller'] : []),
    ...(role === 'companion' && hostName ? [`in the process of ${hostName}`] : []),
    ...(role === 'command' ? ['started by a command'] : []),
    ...(exits ? ['exits when it is done'] : []),
  ];
}
