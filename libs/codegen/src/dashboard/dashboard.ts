import {
  isUnknown,
  nodeNameOf,
  parametersIn,
  portsOf,
  resolve,
  ruleFor,
  showSubject,
  subjectsIn,
  type FoundArtifact,
  type NamedPort,
  type Subject,
} from '@roscatalog/models';
import { provenanceOf, stemOf, type Context, type Generator } from '../generator.ts';
import { planSection, type Placed } from './plan-section.ts';
import { writePage } from './write-page.ts';

const DEFAULT_URL = 'ws://localhost:9090';

export const dashboard: Generator = {
  purpose: "a page that plots a running node's signals and publishes to its inputs, through rosbridge",
  generate(subject, context) {
    const subjects = subject.kind === 'package' ? subjectsIn(subject.entry) : [subject];
    return subjects.flatMap((each) => {
      const sections = nodesOf(each, context)
        .map((node) => planSection(node, context))
        .filter(({ status, sources, inputs }) => status !== undefined || sources.length + inputs.length > 0);
      if (sections.length === 0) return [];
      const heading = { title: showSubject(each), provenance: provenanceOf(each) };
      const content = writePage(heading, { url: DEFAULT_URL, sections }, context);
      return [{ path: `${stemOf(each)}.dashboard.html`, content }];
    });
  },
};

function nodesOf(subject: Subject, context: Context): Placed[] {
  if (subject.kind === 'node') return [placeAlone(subject)];
  if (subject.kind !== 'system') return [];
  return resolve(subject, context.arguments, context.catalog).nodes.flatMap((node): Placed[] => {
    const { id, found, name, namespace } = node;
    if (!found) return [];
    const ports = node.ports.map((port) => ({ ...port, name: ruleFor(port)?.[1] ?? port.name }));
    return [{ id, found, ports, namespace, name: isUnknown(name) ? found.name : name }];
  });
}

function placeAlone(found: FoundArtifact): Placed {
  const name = nodeNameOf(found.name, found.artifact);
  const ports = portsOf(found.artifact).map((port) => ({ ...port, key: port.name, name: nameOf(port) }));
  return { id: name, found, name, namespace: '/', ports };
}

/** A name that the code makes of the node's own follows it, when the user changes that on the page. */
function nameOf({ name, nameFrom }: NamedPort): string {
  return nameFrom === undefined || parametersIn(nameFrom).length > 0
    ? name
    : nameFrom.replaceAll('$(node)', '{node}').replaceAll('$(namespace)', '{ns}');
}
