import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { indentOf } from '@roscatalog/formats';
import { SAFE_NAMES } from '@roscatalog/models';
import { packageAround, readTextFile } from '@roscatalog/registry';
import type { TextEdit } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import { rangeIn } from '../files/positions.ts';
import type { Mark } from '../syntax/mark.ts';
import { rosSystems } from '../syntax/rostooling.ts';
import { yaml } from '../syntax/yaml.ts';
import type { Fixer } from './fix.ts';

/** Lists a package that the catalog lacks under a model's `dependencies`, which a .rossystem file does not have. */
export const addToModel: Fixer = ({ rule, at }, file) => {
  if (rule !== 'unknown-package' || !at || file.dialect === rosSystems) return undefined;
  const [pkg = ''] = /\w[\w-]*/.exec(at.text.slice(at.column - 1)) ?? [];
  const model = file.marks.find(({ word }) => word.line === at.line - 1)?.model;
  const edit = listIn(file, file.marks.filter((mark) => mark.model === model), pkg);
  return edit && SAFE_NAMES.package.test(pkg) ? { title: `Add ${pkg} to the dependencies`, uri: file.uri, edit } : undefined;
};

function listIn(file: OpenFile, marks: readonly Mark[], pkg: string): TextEdit | undefined {
  const isYaml = file.dialect === yaml;
  const item = isYaml ? `${pkg}: '*'` : pkg;
  const insert = (line: number, start: number, newText: string): TextEdit => ({ range: rangeIn(file, { line, start, end: start }), newText });
  const lineOf = ({ word }: Mark): string => file.lines[word.line] ?? '';
  const lineAfter = (mark: Mark, text: string): TextEdit => insert(mark.word.line, lineOf(mark).length, file.lineEnd + text);
  const [section, first] = marks.filter(({ path, role }) => role === 'key' && path[0] === 'dependencies');
  const name = marks.find(({ path }) => path[0] === 'name');

  if (section) {
    const { line, end } = section.word;
    const bracket = /^["']?\s*:\s*[[{] ?/.exec(lineOf(section).slice(end))?.[0];
    if (bracket) return insert(line, end + bracket.length, first ? `${item}, ` : item);
    return lineAfter(section, (first ? indentOf(lineOf(first)) : `${indentOf(lineOf(section))}  `) + item);
  }
  const sibling = marks.find(({ role }) => role === 'key');
  if (!name || !sibling) return undefined;
  const indent = indentOf(lineOf(sibling));
  return lineAfter(name, indent + (isYaml ? `dependencies:${file.lineEnd}${indent}  ${item}` : `dependencies: [${item}]`));
}

/** Adds to package.xml the element that the finding asks for, after its other dependencies. */
export const addToManifest: Fixer = ({ rule, hint = '' }, file, workspace) => {
  const [, pkg] = /<exec_depend>([\w-]+)</.exec(hint) ?? [];
  const home = packageAround(file.path);
  if (rule !== 'undeclared-dependency' || pkg === undefined || home === undefined) return undefined;
  const path = join(home, 'package.xml');
  const open = workspace.fileAt(path);
  const text = open?.text ?? readTextFile(path);
  const uncommented = text.replace(/<!--[^]*?-->/g, (comment) => comment.replace(/[^\n]/g, ' '));
  const last = [/<\/(exec_|run_|build\w*_)?depend>/g, /<\/(license|version)>/g]
    .map((pattern) => [...uncommented.matchAll(pattern)].at(-1))
    .find(Boolean);
  if (!last) return undefined;
  const before = text.slice(0, last.index + last[0].length).split('\n');
  const [line, { length: end }, indent] = [before.length - 1, before.at(-1) ?? '', indentOf(before.at(-1) ?? '')];
  // Format 1 has another name for it.
  const tag = /<package\s[^>]*format\s*=\s*["'][23]/.test(uncommented) ? 'exec_depend' : 'run_depend';
  return {
    title: `Add ${pkg} to package.xml`,
    uri: open?.uri ?? pathToFileURL(path).href,
    edit: { range: rangeIn(open, { line, start: end, end }), newText: `${open?.lineEnd ?? '\n'}${indent}<${tag}>${pkg}</${tag}>` },
  };
};
