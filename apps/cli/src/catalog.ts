#!/usr/bin/env node
import { run } from './program.ts';

// A reader such as `head` may close the pipe early, which must not change the exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(2);
});

void run(process.argv.slice(2)).then((code) => (process.exitCode = code));
