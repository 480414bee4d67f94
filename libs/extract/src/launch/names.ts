import { SAFE_NAMES } from '@roscatalog/models';
import { fileNameOf, folderOf } from '../paths.ts';

/** A text made fit to be a key, and a part of a path or URL. */
function safe(text: string, fallback: string): string {
  const name = text
    .replace(/[^\w+-]+/g, '_')
    .replace(/^[_+-]+|_$/g, '')
    .slice(0, 100);
  return SAFE_NAMES.file.test(name) ? name : fallback;
}

/** `launch/slam.launch.py` and `slam_launch.xml` are both `slam`. */
export function systemNameOf(path: string): string {
  return safe(fileNameOf(path).replace(/(?<=.)([._]launch)?(\.(py|xml|ya?ml|launch|test))?$/, ''), 'launch');
}

/** Names for a package's launch files. Rivals are told apart by their extensions, or else by their folders. */
export function nameSystems(paths: readonly string[], taken: Iterable<string>): string[] {
  const keys = new Keys(taken);
  const rank = (path: string): number => Number(!/^launch\//.test(path)) * 2 + Number(!path.endsWith('.py'));
  const first = new Map<string, string>();
  const names = new Map(
    paths
      .toSorted((a, b) => rank(a) - rank(b))
      .map((path) => {
        const name = systemNameOf(path);
        const rival = first.get(name);
        if (rival === undefined) first.set(name, path);
        const folder =
          rival !== undefined && folderOf(rival) !== folderOf(path) && fileNameOf(folderOf(path));
        const mark = folder || (rival === undefined ? 'launch' : path.slice(path.lastIndexOf('.') + 1));
        return [path, keys.take(keys.has(name) ? `${name}_${mark}` : name, name)];
      }),
  );
  return paths.map((path) => names.get(path) ?? '');
}

/** Hands out keys that differ, even on a file system that ignores case. */
export class Keys {
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.#counts.set(name.toLowerCase(), 1);
  }

  has(name: string): boolean {
    return this.#counts.has(name.toLowerCase());
  }

  take(wanted: string, fallback: string): string {
    const stem = safe(wanted, fallback);
    let [key, count] = [stem, this.#counts.get(stem.toLowerCase()) ?? 1];
    while (this.has(key)) key = `${stem}_${++count}`;
    this.#counts.set(key.toLowerCase(), 1).set(stem.toLowerCase(), count);
    return key;
  }
}
