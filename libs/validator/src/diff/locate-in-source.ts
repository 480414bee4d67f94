import { evidenceOf, startOf, type Location, type Path } from '@roscatalog/models';
import { partsAlong } from '../systems/locate.ts';
import type { Side } from './rule.ts';

/** The line of a package's source that has a part of its entry, or else the nearest part around it. */
export function locateInSource({ entry, places }: Side, path: Path): Location | undefined {
  const at = partsAlong(entry, path)
    .map((part) => part.at)
    .find((each) => typeof each === 'string');
  const written = places?.find(path);
  const evidence = evidenceOf(
    at ?? (written || entry.buildType === undefined ? undefined : 'package.xml'),
    entry,
  );
  if (!evidence || written?.file.endsWith(evidence.path)) return written;
  // The places of a source that is on disk have the folder that it is in.
  const manifest = evidenceOf('package.xml', entry)?.path ?? '';
  const home = places?.find([])?.file;
  const root = home?.endsWith(manifest) ? home.slice(0, -manifest.length) : '';
  return { ...startOf(root + evidence.path), line: evidence.line ?? 1 };
}
