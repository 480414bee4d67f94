import { entriesOfEitherRos, type Catalog } from '../catalog.ts';
import { own } from '../records.ts';
import { isStruct, mapTexts, type Struct } from '../value.ts';
import { substitute } from './arguments.ts';
import { likeliestPath, packagePathOf } from './package-files.ts';
import type { BoundSource } from './parameter-sources.ts';
import { literally } from './template.ts';

/**
 * The values of a `plain` file, which a launch file's code has loaded into a dictionary. They are undefined if the
 * catalog lacks the file, and empty if its package is known not to have an optional one.
 */
export function readPlainSource(
  bound: BoundSource,
  catalog: Catalog,
): { file: string; values: Struct | undefined } {
  const { source, entry, arguments: given } = bound;
  const file = packagePathOf(substitute(source.path ?? '', given));
  const [pkg = '', ...steps] = file.split('/');
  const [{ parameterFiles = {} } = {}] = [...entriesOfEitherRos(pkg, entry, catalog)];
  const path = likeliestPath(steps.join('/'), Object.keys(parameterFiles));
  const content = path === undefined ? undefined : own(parameterFiles, path);
  if (content !== undefined && isStruct(content)) {
    // Launch refuses an empty list, so whoever loads one leaves it out.
    const filled = Object.entries(content).filter(([, value]) => !Array.isArray(value) || value.length > 0);
    const values = mapTexts(Object.fromEntries(filled), literally);
    return { file, values: source.prefix ? { [source.prefix]: values } : values };
  }
  // An entry that was read before plain files were stored does not tell which it has.
  const isAbsent = Object.values(parameterFiles).some(
    (each) => isStruct(each) && !JSON.stringify(each).includes('"ros__parameters"'),
  );
  if (isAbsent && source.fallback !== undefined)
    return readPlainSource(
      { ...bound, source: { ...source, path: source.fallback, fallback: undefined } },
      catalog,
    );
  return { file, values: isAbsent && source.optional ? {} : undefined };
}
