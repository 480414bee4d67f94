import type { Catalog } from '../catalog.ts';
import { memoize } from '../records.ts';
import type { FoundPlugin, GraphNode, GraphPort } from '../resolve/graph.ts';
import type { Artifact, Entry, PluginClass } from '../schemas/types.ts';
import { Double } from '../value.ts';
import type { DeclaredParameters, NodeParameters } from './node-parameters.ts';

// An editor resolves a system at each key, and nearly all of its nodes are then as they were. So the outcome is kept,
// by the model, which never changes, and by all else that its templates can read. Its plugins are sought again
// each time, since the catalog may have changed. Nothing has to be invalidated.

export type PluginSearch = (catalog: Catalog) => FoundPlugin | undefined;

/** Runs a search in the catalog at hand. */
export type FindPlugin = (search: PluginSearch) => FoundPlugin | undefined;

interface Outcome extends Pick<GraphNode, 'model' | 'unread' | 'plugins'> {
  entry: Entry | undefined;
  searches: { search: PluginSearch; found: FoundPlugin | undefined }[];
  /** Without their node, which would keep its whole graph in memory. */
  ports: (Omit<GraphPort, 'node'> & { node: undefined })[];
  parameters: DeclaredParameters;
}

/** For one model. It bounds the memory of a process that runs for long. */
const MOST_OUTCOMES = 256;

/** The substitutions that read more than `inputsOf` has. */
const READS_MORE = /\$\((owner-|remapped|sibling|argument)/;

/** Whether its outcome depends on another node, on remappings or on arguments. */
const readsMore = memoize((part: Artifact | PluginClass) => READS_MORE.test(exactText(part)));

const outcomesOf = memoize<Artifact, Map<string, Outcome>>(() => new Map());

function inputsOf({ name, namespace, ros, distro, parameters, hasUnknownValues, unread }: GraphNode): string {
  return exactText([name, namespace, ros, distro, [...parameters], hasUnknownValues, unread]);
}

/** JSON in which a text, an integer and a double are never alike. */
function exactText(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) =>
    typeof value === 'string' || typeof value === 'bigint' || value instanceof Double
      ? `${typeof value} ${String(value)}`
      : value,
  );
}

/** Whether configuring the node again would find the same plugins. */
function findsTheSame({ entry, searches }: Outcome, node: GraphNode, catalog: Catalog): boolean {
  return (
    (searches.length === 0 || entry === node.found?.entry) &&
    searches.every(({ search, found }) => {
      const now = search(catalog);
      return now?.plugin === found?.plugin && now?.entry === found?.entry;
    })
  );
}

/**
 * Runs `configure`, or gives the node what that gave an equal one before. It must apply only the node's own model, and
 * plugins that it seeks through the function that it is given.
 */
export function configureOnce(
  node: GraphNode,
  parameters: NodeParameters,
  catalog: Catalog,
  configure: (find: FindPlugin) => void,
): void {
  const outcomes = node.model && !readsMore(node.model) ? outcomesOf(node.model) : undefined;
  const inputs = outcomes ? inputsOf(node) : '';
  const known = outcomes?.get(inputs);
  if (known && findsTheSame(known, node, catalog)) {
    node.model = known.model;
    node.unread = [...known.unread];
    node.plugins = [...known.plugins];
    node.ports = known.ports.map((port) => ({ ...port, node, interfaces: [] }));
    parameters.tables = known.parameters;
    return;
  }
  const searches: Outcome['searches'] = [];
  configure((search) => {
    const found = search(catalog);
    searches.push({ search, found });
    return found;
  });
  if (searches.some(({ found }) => found && readsMore(found.plugin))) return;
  if (outcomes?.size === MOST_OUTCOMES) outcomes.clear();
  outcomes?.set(inputs, {
    model: node.model,
    unread: [...node.unread],
    plugins: [...node.plugins],
    ports: node.ports.map((port) => ({ ...port, node: undefined })),
    parameters: parameters.tables,
    entry: node.found?.entry,
    searches,
  });
}
