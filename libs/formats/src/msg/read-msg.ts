import {
  KEY,
  Places,
  TYPE_KINDS,
  count,
  type Body,
  type Finding,
  type PartName,
  type Placed,
  type TypeDefinition,
  type TypeKind,
} from '@roscatalog/models';
import { SourceText } from '../text/source-text.ts';
import { joinComments, readRemarks } from './comments.ts';
import { readMember, type MemberLine, type TypeContext } from './read-member.ts';

export interface MsgReading extends Placed<TypeDefinition> {
  findings: Finding[];
}

const SEPARATOR = /^\s*-{3,}\s*(#.*)?$/;

/** Reads a .msg, .srv or .action file. The places are relative to the type. */
export function readMsg(text: string, file: string, kind: TypeKind, context: TypeContext): MsgReading {
  const source = new SourceText(file, text);
  const places = new Places();
  places.set([], source.atLine(0, 0, 0));

  const { parts, noun } = TYPE_KINDS[kind];
  const separators = source.lines.flatMap((line, index) => (SEPARATOR.test(line) ? [index] : []));
  if (separators.length !== parts.length - 1) {
    source.error(
      source.atLine(separators[parts.length - 1] ?? text.trimEnd().split('\n').length - 1, 0, Infinity),
      `a ${noun} has ${count(parts.length - 1, 'line')} of ---, but this has ${separators.length}`,
      kind === 'msg'
        ? 'a request and a response belong in a .srv file'
        : `write ${parts.join(', then ---, then ')}`,
    );
  }
  for (const line of separators.filter(
    (index) => context.ros === 2 && source.lines[index]?.replace(/\r$/, '') !== '---',
  )) {
    source.warn(
      'misread',
      source.atLine(line, 0, Infinity),
      'ROS 2 takes only --- alone on its line',
      'remove the rest, spaces too',
    );
  }
  const bodies = parts.map((part, index): [PartName, Body] => {
    const first = index === 0 ? 0 : (separators[index - 1] ?? source.lines.length) + 1;
    return [
      part,
      readBody(source, { part, first, end: separators[index] ?? source.lines.length }, context, places),
    ];
  });
  return { model: Object.fromEntries(bodies), places, findings: source.findings };
}

interface Part {
  part: PartName;
  first: number;
  end: number;
}

function readBody(
  source: SourceText,
  { part, first, end }: Part,
  context: TypeContext,
  places: Places,
): Body {
  const lines = source.lines.slice(first, end);
  const opening = openingComment(lines, first === 0);
  const members: (MemberLine & { comments: string[] })[] = [];
  let pending: string[] = [];
  let continued: string[] | undefined;

  for (const [index, line] of lines.entries()) {
    if (index < opening.length) continue;
    if (!line.trim()) {
      continued = undefined;
      pending.push('');
    } else if (line.trimStart().startsWith('#')) {
      // An indented comment carries on the one at the end of the line above.
      (continued && !line.startsWith('#') ? continued : pending).push(uncomment(line));
    } else {
      const member = source.attempt(() => readMember(source, first + index, context));
      continued = member?.comment === undefined ? pending : [...pending, member.comment];
      pending = [];
      if (member) members.push({ ...member, comments: continued });
    }
  }

  const place = <Member>(
    section: MemberLine['section'],
    line: (typeof members)[number],
    member: Member,
    index: number,
  ): Member => {
    places.set([part, section, index], line.nameAt);
    places.set([part, section, index, KEY], line.nameAt);
    places.set([part, section, index, 'type'], line.typeAt);
    return { ...member, ...readRemarks(line.comments) };
  };
  const fields = members
    .filter((line) => line.section === 'fields')
    .map((line, index) => place('fields', line, line.member, index));
  const constants = members
    .filter((line) => line.section === 'constants')
    .map((line, index) => place('constants', line, line.member, index));
  const description = joinComments([...opening.map(uncomment), '', ...pending]);
  return {
    ...(description && { description }),
    ...(fields.length > 0 && { fields }),
    ...(constants.length > 0 && { constants }),
  };
}

/** The comment at the top of a file is about the type. After a --- it is so only if a blank line follows. */
function openingComment(lines: readonly string[], startsFile: boolean): string[] {
  const end = lines.findIndex((line) => !line.startsWith('#'));
  if (end < 0) return [...lines];
  return startsFile || !lines[end]?.trim() ? lines.slice(0, end) : [];
}

function uncomment(line: string): string {
  return line.trimStart().replace(/^#+/, '');
}
