import { TYPE_KINDS, typeKinds, type Path } from '@roscatalog/models';
import { marksUnder, type Mark } from './mark.ts';
import type { Branch } from './scan.ts';
import { LineReader } from './word.ts';

const NAME = /[^\s#[=]+/y;

/** The types under `msgs:`, `srvs:` or `actions:`, whose names and parts have no colons. */
export function marksOfTypes(section: Branch, lines: readonly string[], model: number): Mark[] {
  const kind = typeKinds.map((each) => TYPE_KINDS[each]).find((each) => each.section === section.key?.text);
  if (!kind) return [];
  const keyOf = (branch: Branch, path: Path): Mark[] =>
    marksUnder([{ ...branch, hasColon: true, value: undefined, children: [] }], path, model);

  return section.children.flatMap((type) => {
    const marks = keyOf(type, [kind.section]);
    const path = [kind.section, type.key?.text ?? ''];
    let part: { name: string; indent: number; fields: number; constants: number } | undefined;
    for (const branch of below(type)) {
      const { key, line } = branch;
      if (!key) continue;
      const isPart = (kind.parts as readonly string[]).includes(key.text);
      if (isPart) part = { name: key.text, indent: key.start, fields: 0, constants: 0 };
      if (isPart || !part || (key.start <= part.indent && !branch.value && branch.children.length === 0)) {
        marks.push(...keyOf(branch, path));
        continue;
      }
      const reader = new LineReader(lines[line] ?? '', line);
      const base = reader.word(NAME);
      reader.takes(/\[[^\]]*\]/y);
      const name = reader.word(NAME);
      const list = reader.takes(/=/y) ? 'constants' : 'fields';
      const member = [...path, part.name, list, part[list]++];
      for (const [step, word] of Object.entries({ type: base, name }))
        if (word) marks.push({ word, model, path: [...member, step], role: 'value', lastLine: line });
    }
    return marks;
  });
}

function below({ children }: Branch): Branch[] {
  return children.flatMap((child) => [child, ...below(child)]);
}
