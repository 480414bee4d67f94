import { readBehaviourTree, type TreeElement } from '@roscatalog/formats';
import { groupBy, type TreeStep } from '@roscatalog/models';
import { isInTestFolder } from '../build/tree-index.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { relativeTo } from '../paths.ts';

/** The attributes that may name a topic, service or action. No other is stored. */
const NAMES_A_PORT = /topic|service|server|action/;

/** Gives each ROS 2 package the nodes that each of its behaviour trees uses. */
export async function withBehaviourTrees(packages: readonly Package[], files: Files): Promise<Package[]> {
  const texts = await files.read(packages.flatMap(candidatesIn), () => true);
  return packages.map((pkg) => withOwnTrees(pkg, texts, files));
}

function candidatesIn({ folder, paths, model }: Package): string[] {
  return model.ros === 2
    ? paths.filter((path) => path.endsWith('.xml') && !isInTestFolder(relativeTo(folder, path)))
    : [];
}

function withOwnTrees(pkg: Package, texts: ReadonlyMap<string, string>, files: Files): Package {
  const { folder, model } = pkg;
  const trees = candidatesIn(pkg).flatMap((path) => {
    const text = texts.get(path) ?? '';
    if (!/<BehaviorTree[\s>]/.test(text)) return [];
    const { nodes, findings } = readBehaviourTree(text, files.nameOf(path));
    files.report(findings);
    const inner = relativeTo(folder, path);
    return nodes ? [[inner, distinctSteps(nodes.map((node) => toStep(node, inner)))] as const] : [];
  });
  return trees.length > 0 ? { ...pkg, model: { ...model, behaviourTrees: Object.fromEntries(trees) } } : pkg;
}

function toStep({ tag, attributes, line }: TreeElement, file: string): TreeStep {
  const names = Object.entries(attributes)
    .filter(([key]) => NAMES_A_PORT.test(key) && !key.includes('timeout'))
    // What is in braces is an entry of the blackboard.
    .map(([key, value]) => [key, /^\s*\$?\{/.test(value) ? '*' : value] as const);
  return { tag, attributes: Object.fromEntries(names), at: `${file}:${line}` };
}

function distinctSteps(steps: readonly TreeStep[]): TreeStep[] {
  return [...groupBy(steps, ({ tag, attributes }) => JSON.stringify([tag, attributes])).values()].map(
    ([first]) => first,
  );
}
