import { catalogOf, resolve, systemsOf, treeOf, type Graph } from '@roscatalog/models';
import { extract } from '../../extract.ts';
import { GRAMMARS } from './sample.ts';

/** The graph of a sample package, started by a launch file with these XML elements. */
export async function launched(
  files: Readonly<Record<string, string | Uint8Array>>,
  elements: string,
  distro?: string,
): Promise<Graph> {
  const tree = treeOf({ ...files, 'launch/go.launch.xml': `<launch>${elements}</launch>` });
  const entries = (await extract(tree, { grammars: GRAMMARS })).drafts.map(({ model }) => model);
  const [system] = entries.flatMap(systemsOf);
  if (!system) throw new Error('the launch file was not read');
  return resolve(system, new Map(), { ...catalogOf(entries), distro });
}
