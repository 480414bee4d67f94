import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { splitVersion } from './version.ts';

export function isRange(text: string): boolean {
  return validRange(text) !== null;
}

/** Ranges are npm's, and hold for every revision of a version. One that names a revision means only that. */
export function isInRange(version: string, range: string): boolean {
  if (range === '*') return true;
  const [, exact] = /^[=v]?([\d.]+\+\d+)$/.exec(range) ?? [];
  // The first revision is stored with no suffix, and can be asked for as +1.
  return exact ? version === exact.replace(/\+1$/, '') : satisfies(splitVersion(version).upstream, range);
}
