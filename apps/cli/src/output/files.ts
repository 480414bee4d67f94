import { lstatSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { GeneratedFile } from '@roscatalog/codegen';
import { CatalogError, groupBy } from '@roscatalog/models';
import { writeInside } from '@roscatalog/registry';
import { MODEL_SCHEMA, refuseIfInstalled } from '../installation.ts';

/** Tells an editor's YAML support where the schema is: by a relative path if that is shorter, as it is in a project's own node_modules. */
export function schemaLine(folder: string): string {
  const near = relative(folder, MODEL_SCHEMA);
  const path = near.length < MODEL_SCHEMA.length ? near : MODEL_SCHEMA;
  return `# yaml-language-server: $schema=${path.replaceAll(sep, '/')}\n`;
}

/** Writes files that are a person's own from then on: all of them, or if one is there already, none. */
export function writeNewFiles(folder: string, files: readonly GeneratedFile[], force = false): string[] {
  refuseIfInstalled(folder);
  const paths = files.map(({ path }) => join(folder, path));
  const existing = paths.find((path) => lstatSync(path, { throwIfNoEntry: false }));
  if (existing !== undefined && !force)
    throw new CatalogError('exists', `${existing} is there already`, 'choose another folder with --out, or replace it with --force');
  for (const { path, content } of files) writeInside(folder, path, content);
  return paths;
}

/** Each under its name, if there are several. */
export function printFiles(files: readonly GeneratedFile[]): void {
  process.stdout.write(
    files.map(({ path, content }) => (files.length > 1 ? `==> ${path} <==\n${content}` : content)).join('\n'),
  );
}

export function refuseRivals(files: readonly GeneratedFile[]): void {
  for (const [path, [first, ...others]] of groupBy(files, (file) => file.path))
    if (others.some(({ content }) => content !== first.content))
      throw new CatalogError('usage', `more than one of these would write ${path}`, 'write them one at a time, into folders of their own');
}
