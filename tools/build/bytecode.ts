import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

// A command that only looks something up spends a fifth of its time being compiled, and `add` a quarter of a second,
// so that is done here. Another version of Node ignores the bytecode. Code that is loaded this way cannot use
// `import()`, so the bundles `require` instead, and leave ES modules to import-module.ts.

export const PRECOMPILED = ['show', 'search', 'list', 'add'];

/** Loaded in a worker thread, by which time V8's flags have been changed. */
export const PRECOMPILED_WHEN_TUNED = ['read-packages'];

const WRAPPER = ['(function(exports,require,module,__filename,__dirname){', '\n})'] as const;

export function writeBytecode(file: string): void {
  // esbuild leaves regular expressions as they are, and one character beyond ASCII makes the file five times slower to read.
  const source = readFileSync(file, 'utf8').replace(
    /[^\0-\x7f]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(file, source);
  // V8 compiles each function at its first call, and takes bytecode only under the flags that it was stored with.
  setFlagsFromString('--no-lazy');
  const script = new Script(WRAPPER.join(source));
  setFlagsFromString('--lazy');
  writeFileSync(`${file}.bytecode`, script.createCachedData());
}

/** A module that stands for the bundle of that name beside it. */
export function loaderOf(name: string): string {
  return `const { readFileSync } = require('node:fs');
    const { Script } = require('node:vm');
    const filename = require('node:path').join(__dirname, ${JSON.stringify(`${name}.js`)});
    const source = ${JSON.stringify(WRAPPER)}.join(readFileSync(filename, 'latin1'));
    const script = new Script(source, { filename, cachedData: readFileSync(filename + '.bytecode') });
    script.runInThisContext()(exports, require('node:module').createRequire(filename), module, filename, __dirname);`;
}
