import type { Language } from 'web-tree-sitter';
import { walkerFor, type Cursor } from './cursor.ts';
import { Syntax, type Origin } from './syntax.ts';

export type LanguageName = 'cpp' | 'python';

/** Undefined if the parser gave up. */
export type Parse = (origin: Origin) => Syntax | undefined;

/** Recovering from errors can take quadratic time. The parser reports progress about every 100 operations. */
const REPORTS_PER_CHARACTER = 0.25;

/** Long chains of `else if` or `<<` nest far deeper than blocks do. */
const MAX_DEPTH = 400;

/** Nodes that are read from their text, so that their parts need no copying. */
const LEAVES: Record<LanguageName, string> = {
  cpp: `qualified_identifier template_type template_function template_method dependent_name dependent_type
    type_descriptor string_literal raw_string_literal char_literal sized_type_specifier type_qualifier decltype
    placeholder_type_specifier storage_class_specifier access_specifier operator_name destructor_name
    nested_namespace_specifier using_declaration friend_declaration static_assert_declaration sizeof_expression`,
  python: 'dotted_name relative_import string_content type',
};
const IGNORED = ['comment', 'line_continuation'];

let started: Promise<Record<string, unknown>> | undefined;
const loaded = new Map<string, Promise<Parse>>();

/** Gives tree-sitter's WebAssembly module. Emscripten fills in only the object of the first call to `init`. */
export function startTreeSitter(): Promise<Record<string, unknown>> {
  return (started ??= import('web-tree-sitter').then(async ({ Parser }) => {
    const wasmModule = {};
    await Parser.init(wasmModule);
    return wasmModule;
  }));
}

/** `folder` holds tree-sitter's grammars, as tree-sitter-cpp.wasm and tree-sitter-python.wasm. */
export function loadParser(language: LanguageName, folder: string): Promise<Parse> {
  const file = `${folder}/tree-sitter-${language}.wasm`;
  const parse = loaded.get(file) ?? load(file, LEAVES[language].split(/\s+/));
  loaded.set(file, parse);
  return parse;
}

async function load(file: string, leaves: readonly string[]): Promise<Parse> {
  const { Language, Parser } = await import('web-tree-sitter');
  const wasmModule = await startTreeSitter();
  const language = await Language.load(file);
  const parser = new Parser().setLanguage(language);
  const copy = copierFor(language, leaves);
  const walk = walkerFor(wasmModule);
  return (origin) => {
    let budget = 100 + origin.text.length * REPORTS_PER_CHARACTER;
    const tree = parser.parse(origin.forParser, null, { progressCallback: () => --budget < 0 });
    if (!tree) {
      parser.reset();
      return undefined;
    }
    const cursor = walk(tree);
    try {
      return copy(cursor, origin, 0);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

type Copy = (cursor: Cursor, origin: Origin, depth: number) => Syntax | undefined;

/** Punctuation and keywords are left out, except for operators. */
function copierFor(language: Language, leaves: readonly string[]): Copy {
  const kinds = Array.from(language.types, (type, id) => ({
    type,
    isNamed: language.nodeTypeIsNamed(id),
    isIgnored: IGNORED.includes(type) || /^[(){}[\];,:]$/.test(type),
    isLeaf: leaves.includes(type) || /identifier$|^(number_literal|primitive_type)$/.test(type),
  }));
  const error = { type: 'ERROR', isNamed: true, isIgnored: false, isLeaf: false };

  const { fields } = language;
  // The children of all the nodes that are being copied. A slice of it has no spare room, as an array that grew has.
  const pending: Syntax[] = [];
  const childrenAt = (cursor: Cursor, origin: Origin, depth: number): Syntax[] => {
    const first = pending.length;
    do {
      const child = copy(cursor, origin, depth);
      if (child) pending.push(child);
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return pending.splice(first);
  };

  const copy: Copy = (cursor, origin, depth) => {
    const { type, isNamed, isIgnored, isLeaf } = kinds[cursor.nodeTypeId] ?? error;
    if (isIgnored || depth > MAX_DEPTH) return undefined;
    const field = fields[cursor.currentFieldId] ?? undefined;
    if (!isNamed && !field?.startsWith('operator')) return undefined;
    const { startIndex, endIndex } = cursor;
    const hasParts = isNamed && !isLeaf && cursor.gotoFirstChild();
    const children = hasParts ? childrenAt(cursor, origin, depth + 1) : undefined;
    return new Syntax(type, field, origin, startIndex, endIndex, children);
  };
  return copy;
}
