import { isUnknown } from './names.ts';
import type { Path } from './places.ts';
import { PORT_KINDS, portsOf } from './ports.ts';
import type { Artifact, Port } from './schemas/types.ts';

/** Names of one spelling are told apart by a count, as in `* (2)`, which is no part of the name. */
export function withoutCount(name: string): string {
  return name.endsWith(')') ? name.replace(/ \(\d+\)$/, '') : name;
}

/** Whether a name or type, in which each `*` stands for any text, could turn out to be this one. */
export function mayBe(partlyKnown: string, text: string): boolean {
  const [head = '', ...pieces] = withoutCount(partlyKnown).split('*');
  const tail = pieces.pop();
  if (tail === undefined) return head === text;
  let position = head.length;
  for (const piece of pieces) {
    const start = text.indexOf(piece, position);
    if (start < 0) return false;
    position = start + piece.length;
  }
  return text.startsWith(head) && text.slice(position).endsWith(tail);
}

/** A node, port or parameter whose name or type cannot be known without running the code. */
export interface Unknown {
  /** `node`, `publisher`, `parameter` and so on. */
  noun: string;
  name: string;
  type?: string;
  /** Where it stands in the artifact. */
  path: Path;
  at: string | undefined;
}

/** Whether each `*` of its key stands for an item or an instance, which a system's configuration gives. */
export function isNamedByConfiguration({ nameFrom }: Pick<Port, 'nameFrom'>): boolean {
  return (
    nameFrom !== undefined &&
    /\$\((item|instance|host)[ )]/.test(nameFrom) &&
    !/\*|\$\(unknown/.test(nameFrom)
  );
}

export function unknownsOf(artifact: Artifact): Unknown[] {
  const parts: (Unknown & Pick<Port, 'nameFrom'>)[] = [
    { noun: 'node', name: artifact.node ?? '', path: ['node'], at: artifact.at, nameFrom: artifact.nameFrom },
    ...portsOf(artifact).map(({ kind, name, type, at, nameFrom }) => ({
      noun: PORT_KINDS[kind].noun,
      name,
      type,
      path: [kind, name],
      nameFrom,
      at,
    })),
    ...Object.entries(artifact.parameters ?? {}).map(([name, { type, at, nameFrom }]) => ({
      noun: 'parameter',
      name,
      type,
      path: ['parameters', name],
      nameFrom,
      at,
    })),
  ];
  return parts
    .filter((part) => (isUnknown(part.name) && !isNamedByConfiguration(part)) || isUnknown(part.type ?? ''))
    .map(({ nameFrom, ...unknown }) => unknown);
}

/** What to call a node where it must be called something: its default name, or else its artifact's. */
export function nodeNameOf(name: string, { node }: Artifact): string {
  return node === undefined || isUnknown(node) ? name : node;
}
