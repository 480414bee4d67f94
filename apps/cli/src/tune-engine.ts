import { setFlagsFromString } from 'node:v8';

/** Reading a repository runs a lot of code for a second or two, and V8's defaults suit programs that run for longer. */
const FLAGS = [
  // Left alone, it spends much of that time optimising code that is about to finish.
  '--no-turbo-inlining',
  // Optimising the lexer of tree-sitter's C++ takes as long as all the parsing, and Node waits for it before it exits.
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  // Most of what is made at first is kept, so a young generation that starts small only copies it again and again.
  '--semi-space-growth-factor=16',
  // Learning which objects last, and marking a heap that only grows, both cost more than they save in so short a run.
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=400',
];

export function tuneEngine(): void {
  setFlagsFromString(FLAGS.join(' '));
  // Only Node 20 has this flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1200000');
}

/** For the language server, whose slowest answers are those that wait for the optimiser or the garbage collector. */
export function tuneEngineForEditor(): void {
  setFlagsFromString(
    '--semi-space-growth-factor=16 --max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=100',
  );
}
