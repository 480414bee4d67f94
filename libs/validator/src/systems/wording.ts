import { joinNames, type GraphNode, type GraphPort } from '@roscatalog/models';

/** A person's node goes by its key, and a launch file's by the name that it runs with. */
export function showNode({ id, written, namespace, name }: GraphNode): string {
  return written.at === undefined ? id : joinNames(namespace, name);
}

export function showPort({ node, key }: GraphPort): string {
  return node.written.at === undefined ? `${node.id}/${key.replace(/^\//, '')}` : showNode(node);
}
