import type { Entry, System } from '@roscatalog/models';

/** The entry with only the systems that a person wrote. */
export function withoutLaunchFiles(entry: Entry): Entry {
  const written = Object.entries(entry.systems ?? {}).filter(([, { launchFile }]) => !launchFile);
  return { ...entry, systems: Object.fromEntries(written) };
}

export function isTest({ at = '' }: System): boolean {
  return /(^|[/_.])(tests?|testing)([/_.]|$)/i.test(at);
}
