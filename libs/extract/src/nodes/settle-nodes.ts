import { fieldOf, optionsOf } from '../evaluate/inspect.ts';
import { noteUnread } from '../ros/handed-out.ts';
import { isCertain, type FoundNode, type Process } from '../ros/process.ts';

/**
 * The nodes that a program has in the graph, the main one first. A temporary node is not among them: what it
 * does counts for the node that it serves.
 */
export function settleNodes(process: Process): FoundNode[] {
  const nodes = process.nodes.filter((node) => node.self ?? process.start ?? hasAnything(node));
  const held = heldNodes(process);
  const lasts = (node: FoundNode): boolean =>
    node.self?.class !== undefined ||
    held.has(node) ||
    (!node.owner && (node.isSpun === true || servesOthers(node)));

  const free = nodes.filter(({ owner }) => !owner);
  const main =
    free.find((node) => node.self?.class) ??
    free.find((node) => lasts(node) && hasAnything(node)) ??
    free.find(({ isSpun }) => isSpun) ??
    free.find(hasAnything) ??
    free[0];
  if (!main) return [];

  // A temporary node in `main` comes first, to find out how to make the real one.
  const joinsMain = (node: FoundNode): boolean => node.isInMain && nodes.indexOf(node) > nodes.indexOf(main);
  const further = nodes.filter(
    (node) => node !== main && (lasts(node) || joinsMain(node)) && (!isPlain(node) || isUsed(node)),
  );
  const remainingOwner = ({ owner }: FoundNode): FoundNode | undefined =>
    !owner || owner === main || further.includes(owner) ? owner : (remainingOwner(owner) ?? main);
  for (const node of nodes) {
    if (further.includes(node)) node.owner = remainingOwner(node);
    else if (node !== main) foldInto(remainingOwner(node) ?? main, node);
  }
  return [main, ...further];
}

/** Whether every run that makes `other` also makes `node`. */
export function comesWith(node: FoundNode, other: FoundNode): boolean {
  return (
    isCertain(node.made) ||
    other.madeAfter.includes(node) ||
    (node.madeAfter.includes(other) && node.branches <= other.branches)
  );
}

function hasAnything({ ports, parameters }: FoundNode): boolean {
  return ports.size + parameters.size > 0;
}

function isPlain({ self }: FoundNode): boolean {
  return !self?.class;
}

function isUsed(node: FoundNode): boolean {
  return hasAnything(node) || node.isSpun === true;
}

/** A temporary node only reads parameters and calls services. */
function servesOthers({ ports }: FoundNode): boolean {
  return [...ports.values()].some(({ kind }) => !kind.endsWith('clients'));
}

/** The nodes that are in a field of an object. */
function heldNodes({ machine, handles }: Process): Set<FoundNode> {
  const values = machine.objects.flatMap((object) =>
    [...object.fields.keys()].flatMap((name) => fieldOf(object, name) ?? []).flatMap(optionsOf),
  );
  return new Set(
    values.flatMap((value) => {
      const node = handles.get(value)?.node;
      return node?.self === value ? [node] : [];
    }),
  );
}

function foldInto(node: FoundNode, temporary: FoundNode): void {
  const isSure = comesWith(temporary, node);
  for (const [key, port] of temporary.ports)
    if (!node.ports.has(key)) node.ports.set(key, { ...port, isSure: port.isSure && isSure, onHelper: true });
  for (const [key, parameter] of temporary.parameters)
    if (!node.parameters.has(key)) node.parameters.set(key, parameter);
  for (const [reason, site] of temporary.unread ?? []) noteUnread(node, reason, site);
  if (temporary.loads) (node.loads ??= []).push(...temporary.loads);
}
