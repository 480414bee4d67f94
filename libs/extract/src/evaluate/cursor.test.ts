import { Language, Parser } from 'web-tree-sitter';
import { assert, expect, test } from 'vitest';
import { GRAMMARS } from '../nodes/idioms/sample.ts';
import { walkerFor, type Cursor } from './cursor.ts';
import { startTreeSitter } from './parsers.ts';

const wasmModule = await startTreeSitter();
const parser = new Parser().setLanguage(await Language.load(`${GRAMMARS}/tree-sitter-cpp.wasm`));

function dump(cursor: Cursor): unknown[] {
  const node: unknown[] = [cursor.nodeTypeId, cursor.currentFieldId, cursor.startIndex, cursor.endIndex];
  if (cursor.gotoFirstChild()) {
    do node.push(dump(cursor));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return node;
}

test.each([
  ['a class', 'class Dock : public Node { Dock() : Node("döck 🤖") { rate_ = 2 * 5; } int rate_; };'],
  ['syntax errors', 'void f( { if (a +) return } class'],
  ['nesting that makes the cursor grow', `int a = ${'('.repeat(200)}1${')'.repeat(200)};`],
])("sees what the library's cursor sees in %s", (_, code) => {
  const tree = parser.parse(code);
  assert(tree);
  const resident = walkerFor(wasmModule)(tree);
  const seen = dump(resident);
  resident.delete();
  const own = walkerFor({})(tree);

  // If this fails, a new web-tree-sitter has renamed its functions, and trees are copied the slow way.
  expect(resident.constructor).not.toBe(own.constructor);
  expect(seen.length).toBeGreaterThan(4);
  expect(seen).toEqual(dump(own));
});
