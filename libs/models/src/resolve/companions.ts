import { artifactsOf, type FoundArtifact } from '../catalog.ts';
import { instancesOf } from '../configuration/instances.ts';
import { fillTemplate, type TemplateContext } from '../configuration/node-template.ts';
import { isExtracted } from '../evidence.ts';
import { joinNames } from '../names.ts';
import { executableOf } from '../ports.ts';
import { memoize } from '../records.ts';
import { hostedNode, nameInProcess } from './hosted-node.ts';
import type { GraphNode } from './graph.ts';

const artifactsIn = memoize(artifactsOf);

/** The artifacts of the further nodes that start with this one: those that it makes, and those that `main` does. */
function artifactsBeside(node: GraphNode): FoundArtifact[] {
  const { found } = node;
  if (!found) return [];
  return artifactsIn(found.entry).filter(
    (other) =>
      (other.artifact.owner === undefined
        ? comesWithMain(other, found, node)
        : other.artifact.owner === found.name) && !isAmongHosts(other, node),
  );
}

function isAmongHosts(found: FoundArtifact, node: GraphNode | undefined): boolean {
  return node !== undefined && (node.found?.artifact === found.artifact || isAmongHosts(found, node.host));
}

function comesWithMain({ name, artifact }: FoundArtifact, main: FoundArtifact, node: GraphNode): boolean {
  const executable = executableOf(main.name, main.artifact);
  if (node.role === 'companion' || executableOf(name, artifact) !== executable) return false;
  if (node.process === node && node.executable !== null) return true;
  // A component brings only the nodes that it owns. Format 1 has no owners, so there they are told by their classes.
  return (
    main.entry.format === 1 && artifact.plugin === (executable === null ? main.artifact.plugin : undefined)
  );
}

/** The further nodes that a node brings, without their parameters and ports. `context` is that of the node. */
export function companionsOf(owner: GraphNode, context: TemplateContext): GraphNode[] {
  const nodes = artifactsBeside(owner).flatMap((found) =>
    instancesOf(found.artifact, context).map((instance) => {
      const { optionsFrom, keepsName, nameFrom, node: defaultName = found.name } = found.artifact;
      const argumentsFrom = { owner, none: undefined, process: owner.process }[optionsFrom ?? 'process'];
      const name = nameFrom === undefined ? defaultName : fillTemplate(nameFrom, instance.context);
      const keepsNamespace = keepsName === true && found.artifact.namespace !== undefined;
      const pushed = keepsNamespace ? '/' : (argumentsFrom?.launchNamespace ?? '/');
      const node = hostedNode(owner, 'companion', {
        found,
        model: found.artifact,
        name: keepsName ? name : nameInProcess(name, argumentsFrom),
        namespace: pushed === '/' ? namespaceOf(found, owner, instance.context) : pushed,
        argumentsFrom,
      });
      node.isUncertain ||= !instance.isCertain;
      // The container may be started elsewhere, with a file of parameters.
      node.hasUnknownValues = optionsFrom === undefined && !owner.process && owner.container !== undefined;
      return node;
    }),
  );
  if (nodes.length < 2) return nodes;
  // What is listed for a list's default item wins over what is listed for any item.
  const isRepeated = (node: GraphNode): boolean => node.found?.artifact.each !== undefined;
  const listed = new Set(
    nodes.filter((node) => !isRepeated(node)).map(({ namespace, name }) => joinNames(namespace, name)),
  );
  return nodes.filter((node) => !isRepeated(node) || !listed.has(joinNames(node.namespace, node.name)));
}

function namespaceOf({ entry, artifact }: FoundArtifact, owner: GraphNode, context: TemplateContext): string {
  if (artifact.namespace !== undefined) return joinNames('/', fillTemplate(artifact.namespace, context));
  if (!isExtracted(artifact)) return owner.namespace;
  // Format 1 does not say where the code puts a further node.
  return entry.format === 1 ? joinNames(owner.namespace, '*') : '/';
}
