import {
  isRobot,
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
import {
  provenanceOf,
  stemOf,
  type Context,
  type GeneratedFile,
  type Generator,
  type SystemSubject,
} from '../generator.ts';
import { planRobots } from './plan-robots.ts';
import { planSection, type Placed } from './plan-section.ts';
import { writePage } from './write-page.ts';

const DEFAULT_URL = 'ws://localhost:9090';

export const dashboard: Generator = {
  purpose: "a page that plots a running node's signals, or robots' published data, through rosbridge",
  generate: (subject, context) => pagesOf([subject], context),
  generateTogether: pagesOf,
};

/** All robots share one page. A robot's node has a page only if it is asked for by name. */
function pagesOf(asked: readonly Subject[], context: Context): GeneratedFile[] {
  const subjects = asked.flatMap((each) => (each.kind === 'package' ? subjectsIn(each.entry) : each));
  const robots = subjects.filter(
    (each): each is SystemSubject => each.kind === 'system' && isRobot(each.system),
  );
  const onBoard = new Set(
    robots
      .flatMap((robot) => nodesOf(robot, context))
      .map(({ found }) => showSubject({ kind: 'node', ...found })),
  );
  const others = subjects.filter((each) =>
    each.kind === 'system' ? !isRobot(each.system) : asked.includes(each) || !onBoard.has(showSubject(each)),
  );
  return [...pageOfRobots(robots, context), ...others.flatMap((each) => pageOfNodes(each, context))];
}

function pageOfRobots(named: readonly SystemSubject[], context: Context): GeneratedFile[] {
  const robots = [...new Map(named.map((robot) => [showSubject(robot), robot])).values()];
  const [first] = robots;
  if (!first) return [];
  const entries = [...new Set(robots.map(({ entry }) => entry))];
  const [stem, title] =
    robots.length === 1
      ? [stemOf(first), showSubject(first)]
      : entries.length === 1
        ? [`${first.entry.name}.robots`, `Robots of ${first.entry.name}`]
        : ['all.robots', 'Robots'];
  const provenance = entries.map((entry) => provenanceOf({ kind: 'package', entry })).join(' ');
  const plan = { url: DEFAULT_URL, sections: [], robots: planRobots(robots, context) };
  return [{ path: `${stem}.dashboard.html`, content: writePage({ title, provenance }, plan, context) }];
}

function pageOfNodes(subject: Subject, context: Context): GeneratedFile[] {
  const sections = nodesOf(subject, context)
    .map((node) => planSection(node, context))
    .filter(({ status, sources, inputs }) => status !== undefined || sources.length + inputs.length > 0);
  if (sections.length === 0) return [];
  const heading = { title: showSubject(subject), provenance: provenanceOf(subject) };
  const content = writePage(heading, { url: DEFAULT_URL, sections, robots: [] }, context);
  return [{ path: `${stemOf(subject)}.dashboard.html`, content }];
}

function nodesOf(subject: Subject, context: Context): Placed[] {
  if (subject.kind === 'node') return [placeAlone(subject)];
  if (subject.kind !== 'system') return [];
  return resolve(subject, context.arguments, context.catalog).nodes.flatMap((node): Placed[] => {
    const { id, found, name, namespace } = node;
    if (!found || node.exits) return [];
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
