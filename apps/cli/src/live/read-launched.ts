import {
  CatalogError,
  hasErrors,
  resolve,
  showSubject,
  type Arguments,
  type Catalog,
  type Entry,
  type FoundSystem,
  type Graph,
  type Places,
  type RosVersion,
} from '@roscatalog/models';
import type { CommonOptions } from '../options.ts';
import { findingLines } from '../output/findings.ts';
import { remark } from '../output/terminal.ts';
import { isArgument, readArguments } from '../sources/read-arguments.ts';
import { readSystem } from '../sources/read-system.ts';

export interface Launched {
  name: string;
  found: FoundSystem;
  catalog: Catalog;
  values: Arguments;
  graph: Graph;
  placesOf: (entry: Entry) => Places | undefined;
}

/** The system that the words of a command line say is running. */
export async function readLaunched(
  words: readonly string[],
  ros: RosVersion,
  options: CommonOptions & { system?: string },
): Promise<Launched> {
  const names = words.filter((word) => !isArgument(word));
  const { found, catalog, findings, placesOf } = await readSystem(names, { ...options, ros });
  if (!found || hasErrors(findings)) {
    remark(findingLines(findings));
    throw new CatalogError(
      'bad-model',
      'a system with errors cannot be compared with a graph',
      'mend them first',
    );
  }
  const values = readArguments(words, [found], catalog);
  const graph = resolve(found, values, catalog);
  const name = showSubject({ kind: 'system', ...found });
  if (graph.nodes.length > 0 && graph.nodes.every((node) => node.ros !== ros))
    throw new CatalogError(
      'usage',
      `${name} has no nodes of ROS ${ros}`,
      'source the other ROS, or give --ros',
    );
  return { name, found, catalog, values, graph, placesOf };
}
