import {
  declaredType,
  groupBy,
  isBuiltInParameter,
  isExtracted,
  isOwner,
  isUnknown,
  fullNameOf,
  launchedNodes,
  matchesNode,
  mayBe,
  own,
  plainParameterName,
  showValue,
  splitMember,
  suggest,
  withoutCount,
  KEY,
  type GraphNode,
} from '@roscatalog/models';
import { isWhollyKnown } from '../systems/knowledge.ts';
import { isMistyped, isNumberedLike, lastStep, mistypedFor } from '../systems/near-names.ts';
import { showNode } from '../systems/wording.ts';
import { inside, ownParts, type Rule, type Spot } from './rule.ts';

/** Where a system gives a node's parameter its value: with the node, or else among its own parameters. */
export function spotOfValue(node: GraphNode, name: string): Spot {
  if (node.host) return inside(node, 'parameters', `${node.name}:${name}`);
  const key = Object.keys(node.written.parameters ?? {}).find((each) =>
    `${name}.`.startsWith(`${splitMember(each).name}.`),
  );
  if (key !== undefined) return inside(node, 'parameters', key, ...(key.endsWith(name) ? [] : [name]));
  const isOfSystem = !node.isFromLaunchFile && node.within.length === 0 && !node.origins.has(name);
  return isOfSystem ? { within: [], path: ['parameters', name] } : inside(node, 'parameters', name);
}

export function inFile({ origins }: GraphNode, name: string): string {
  const file = origins.get(name)?.file;
  return file === undefined ? '' : ` in ${file}`;
}

/** What image transports, diagnostics and ROS 1's client libraries read for a node. Models leave these out. */
const OF_LIBRARIES =
  /(^|[./])(image_transport|(en|dis)able_pub_plugins|compressed(Depth)?|theora|zstd|ffmpeg|diagnostic_updater|diagnostic_period|tf_prefix|tcp_keepalive|num_worker_threads)($|[./])/;

/** Whether a name is in a group of which nothing is declared, where the node makes such groups from a list. */
function isOfUnusedGroup({ found, model, plugins, ros }: GraphNode, name: string): boolean {
  const plain = plainParameterName(name, ros);
  const group = plain.slice(0, Math.max(plain.lastIndexOf('.'), plain.lastIndexOf('/')) + 1);
  const parts = [found?.artifact, ...plugins.map((each) => each.found?.plugin)];
  const hasLists = parts.some(
    (part) => part?.loads ?? Object.values(part?.parameters ?? {}).some(({ each }) => each),
  );
  return (
    hasLists && group !== '' && !Object.keys(model?.parameters ?? {}).some((each) => each.startsWith(group))
  );
}

function mayDeclare(node: GraphNode, name: string): boolean {
  const plain = (text: string): string => plainParameterName(text, node.ros);
  // Groups whose names come from configuration, such as `*.type`, may each have other members.
  const loosely = (declared: string): string =>
    `${plain(withoutCount(declared)).replace(/(\*[./]).*/s, '$1')}*`;
  return (
    isUnknown(name) ||
    isBuiltInParameter(name) ||
    OF_LIBRARIES.test(name) ||
    // A spawner reads a controller's type from the controller's own section.
    (node.role === 'controller' && name === 'type') ||
    // A file often keeps the settings of plugins and features that are turned off.
    isOfUnusedGroup(node, name) ||
    [node.model ?? {}, node.found?.artifact ?? {}].some(
      (artifact) =>
        declaredType(artifact, name, node.ros) ??
        Object.entries(artifact.parameters ?? {}).some(([each, { each: lists }]) =>
          isUnknown(each)
            ? lists === undefined && mayBe(loosely(each), plain(name))
            : isExtracted(artifact) && isNumberedLike(plain(name), plain(each)),
        ),
    ) ||
    node.plugins.some(({ instance, found }) =>
      own(found?.plugin.parameters, plain(name).replace(plain(`${instance}.`), '')),
    )
  );
}

export const unknownParameter: Rule = {
  name: 'unknown-parameter',
  severity: 'warning',
  purpose: 'A parameter that a system sets is one that the node declares.',
  checkSystem({ graph, known }, report) {
    for (const { found, written, path, id } of ownParts(launchedNodes(graph)))
      for (const key of Object.keys(written.parameters ?? {})) {
        const { owner, name } = splitMember(key);
        if (found && !isOwner(owner, found))
          report(
            [...path, 'parameters', key, KEY],
            `${key} is not a parameter of ${id}, which runs ${found.name}`,
            `write ${found.name}::${name}`,
          );
      }
    const given = graph.nodes.flatMap((node) => {
      const declared = Object.keys(node.model?.parameters ?? {});
      const unset = declared.filter((name) => !node.parameters.has(name));
      const reached = known.reachedBy(node);
      // A value from a node's own section of a file is for that node alone.
      const takersOf = (name: string): GraphNode[] => (node.origins.get(name)?.file ? [node] : reached);
      return [...node.parameters].map(([name, value]) => ({
        node,
        name,
        declared,
        key: JSON.stringify([node.within, name, showValue(value), node.origins.get(name)?.file]),
        isIdle:
          !node.origins.get(name)?.isFromWords &&
          !takersOf(name).some((each) => mayDeclare(each, name)) &&
          (takersOf(name).every(isWhollyKnown) || mistypedFor(name, unset) !== undefined),
      }));
    });
    // A launch file often gives one dictionary to several nodes. A value is in use if any of them takes it.
    const used = new Set(given.filter(({ isIdle }) => !isIdle).map(({ key }) => key));
    for (const { node, name, declared, key, isIdle } of given) {
      const { file, isShared } = node.origins.get(name) ?? {};
      const mayBeShared = node.isFromLaunchFile && (file === undefined || node.ros === 1);
      if (!isIdle || isShared || (mayBeShared && used.has(key))) continue;
      report(
        inside(spotOfValue(node, name), KEY),
        `${showNode(node)} declares no parameter ${name}, so setting it${inFile(node, name)} does nothing`,
        suggest(name, declared) ?? 'remove it',
      );
    }
  },
};

export const undeclaredParameter: Rule = {
  name: 'undeclared-parameter',
  severity: 'warning',
  purpose:
    'A parameter that a system sets is declared, and not only read, so that ROS 2 gives the node its value.',
  checkSystem({ graph }, report) {
    // Code that was not read may declare it.
    for (const node of graph.nodes.filter((each) => !each.model?.takesUndeclared && isWhollyKnown(each)))
      for (const name of node.ros === 2 ? node.parameters.keys() : []) {
        const { undeclared, default: fallback, at } = own(node.model?.parameters, name) ?? {};
        if (!undeclared) continue;
        report(
          inside(spotOfValue(node, name), KEY),
          `${showNode(node)} reads ${name} but never declares it, so ${fallback === undefined ? 'it does not get the value' : `it keeps ${showValue(fallback)}`}`,
          `declare the parameter in the node's code${at === undefined ? '' : `, before ${at}`}`,
        );
      }
  },
};

/** Whether a section that matches no node was written for this one: under another namespace, or a former name. */
function seemsMeantFor(section: string, node: GraphNode): boolean {
  const name = lastStep(section);
  return (
    [node.name, node.found?.artifact.node, node.executable].includes(name) || isMistyped(name, node.name)
  );
}

export const unusedSection: Rule = {
  name: 'unused-section',
  severity: 'warning',
  purpose: "A parameter file's section for a node matches the name that the node runs with.",
  checkSystem({ graph, known }, report) {
    const uses = graph.parameterFiles.flatMap(({ node, ...use }) => (node ? [{ node, ...use }] : []));
    for (const [file, given] of groupBy(uses, (use) => use.file)) {
      const names = given.map(({ node }) => fullNameOf(node));
      if (names.some(isUnknown)) continue;
      const sectionNames = [...new Set(given.flatMap(({ sections }) => sections))];
      const used = new Set(
        sectionNames.filter((section) => names.some((name) => matchesNode(section, name))),
      );
      // One file often serves a whole robot, so sections for the nodes of other launch files are no fault.
      const isFileUsed = used.size > 0;
      for (const { node, sections } of given) {
        const isServed = sections.some(
          (each) => lastStep(each) === node.name && matchesNode(each, fullNameOf(node)),
        );
        const idle = sections.filter((each) => !used.has(each));
        // The other nodes of a process, such as those of a container, read the file too.
        const isAlone = known.reachedBy(node).length === 1 && !node.host && isWhollyKnown(node);
        const section =
          idle.find((each) => seemsMeantFor(each, node)) ?? (!isFileUsed && isAlone ? idle[0] : undefined);
        if (isServed || section === undefined) continue;
        report(
          inside(node, 'parameterFiles', file),
          `the section ${section} of ${file} matches no node, so ${fullNameOf(node)} does not get its values`,
          `a section has to have the node's full name: write ${fullNameOf(node)}, or /** for any node`,
        );
      }
    }
  },
};
