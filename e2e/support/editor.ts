import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Editor } from '../../tools/editor.ts';
import { ROOT, user } from './catalog.ts';
import type { Files } from './scratch.ts';

export function applied(text: string, ...edits) {
  return TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
}

/** A user with an editor open on their folder. In a text, ‸ is the cursor. */
export async function editing(files: Files = {}) {
  const me = user(files);
  const editor = await new Editor(join(ROOT, 'dist/cli/catalog.js'), me.cwd, { HOME: me.home }).start();
  onTestFinished(async () => {
    expect(await editor.quit()).toBe(0);
    expect(editor.complaints).toEqual([]);
  });

  async function at(method: string, path: string, marked: string) {
    const text = marked.replace('‸', '');
    await editor.type(path, text);
    const position = TextDocument.create('', '', 0, text).positionAt(marked.indexOf('‸'));
    const params = { position, range: { start: position, end: position }, context: { diagnostics: [] } };
    return editor.ask(`textDocument/${method}`, path, params);
  }
  return {
    ...me,
    editor,
    at,
    labels: async (path, marked) => (await at('completion', path, marked)).map(({ label }) => label),
    /** The text once that completion is taken. */
    async completed(path, marked, label) {
      const items = await at('completion', path, marked);
      expect(items.map((item) => item.label)).toContain(label);
      return applied(marked.replace('‸', ''), items.find((item) => item.label === label).textEdit);
    },
    async check(path, text) {
      await editor.type(path, text);
      return editor.diagnostics(path);
    },
  };
}
