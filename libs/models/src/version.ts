import type { Entry } from './schemas/types.ts';

/** The version of a model that does not say which release it describes. */
export const NO_VERSION = '0.0.0';

/** Splits `1.4.0+2` into the upstream version and our revision of it, which counts from 1. */
export function splitVersion(version: string): { upstream: string; revision: number } {
  const [upstream = version, revision = '1'] = version.split('+');
  return { upstream, revision: Number(revision) };
}

export function compareVersions(a: string, b: string): number {
  const [first, second] = [numbersOf(a), numbersOf(b)];
  return first.map((number, index) => number - (second[index] ?? 0)).find(Boolean) ?? 0;
}

function numbersOf(version: string): number[] {
  const { upstream, revision } = splitVersion(version);
  return [...upstream.split('.').map(Number), revision];
}

export function showEntry({ name, version }: Pick<Entry, 'name' | 'version'>): string {
  return `${name}@${version}`;
}
