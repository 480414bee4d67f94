import type { Finding } from '@roscatalog/models';
import { readXml, type XmlElement } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';

export interface TreeElement {
  /** The node's ID, which is its tag unless it is written as `<Action ID="…">`. */
  tag: string;
  attributes: Record<string, string>;
  line: number;
}

const BY_ID = /^(Action|Condition|Control|Decorator)$/;

/** The nodes that BehaviorTree.CPP makes of a file: those of its main tree, and of the subtrees that it reaches. */
export function readBehaviourTree(
  text: string,
  file: string,
): { nodes?: TreeElement[]; findings: Finding[] } {
  const source = new SourceText(file, text);
  const root = source.attempt(() => readXml(source));
  const findings = source.findings.map((finding): Finding => ({ ...finding, severity: 'warning' }));
  if (!root) return { findings };
  const trees = root.children.filter(({ name }) => name === 'BehaviorTree');
  const treeOf = (id: string | undefined): XmlElement | undefined =>
    trees.find(({ attributes }) => attributes.ID === id);
  const main = treeOf(root.attributes.main_tree_to_execute);
  const reached = new Set(main ? [main] : trees);
  const nodes: TreeElement[] = [];
  const visit = ({ name, attributes, children, at }: XmlElement): void => {
    const subtree = treeOf(name.startsWith('SubTree') ? attributes.ID : name);
    if (subtree) reached.add(subtree);
    // A subtree from another file stays, as a node that no library has.
    else {
      const tag = BY_ID.test(name) || name.startsWith('SubTree') ? (attributes.ID ?? name) : name;
      nodes.push({ tag, attributes: attributes as Record<string, string>, line: at.line });
    }
    children.forEach(visit);
  };
  for (const { children } of reached) children.forEach(visit);
  return { nodes, findings };
}
