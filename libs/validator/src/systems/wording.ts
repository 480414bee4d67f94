import { joinNames, type GraphNode, type GraphPort } from '@roscatalog/models';

/** A person's node goes by its key, and a launch file's by the name that it runs with. */
export function showNode({ id, isFromLaunchFile, namespace, name }: GraphNode): string {
  return isFromLaunchFile ? joinNames(namespace, name) : id;
}

export function showPort({ node, key }: GraphPort): string {
  return node.isFromLaunchFile ? showNode(node) : `${node.id}/${key.replace(/^\//, '')}`;
}
