export * from './check-readings.ts';
export * from './part-of-package.ts';
export * from './read-files.ts';
export * from './read-launch-file.ts';
export * from './with-quotes.ts';
export * from './with-texts.ts';
