import { setFlagsFromString } from 'node:v8';

/**
 * Reading a repository runs a lot of code for about a second. Left alone, V8 spends much of that second optimising
 * code that is about to finish, and does not exit before it has optimised tree-sitter's grammar.
 */
export function tuneEngine(): void {
  setFlagsFromString('--no-turbo-inlining --wasm-tiering-budget=100000000');
  // Only Node 20 has this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=400000');
}
