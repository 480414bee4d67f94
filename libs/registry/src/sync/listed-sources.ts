import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { YamlEdit } from '@roscatalog/formats';
import {
  distroOfBranch,
  groupBy,
  parseGitUrl,
  repositoryKey,
  showGitUrl,
  type ListedSource,
  type Settings,
} from '@roscatalog/models';
import { sha256 } from '../digest.ts';
import { addressOfUrl, type Address } from '../sources/address.ts';
import { editSettings } from '../store/edit-settings.ts';
import type { StoreEdit } from '../store/store-edit.ts';
import type { Store } from '../store/store.ts';

/** A source with its login gone, `url:ref` split, and the distro that its branch is named after. */
export function plainSource(source: ListedSource): ListedSource {
  const address = parseGitUrl(source.url ?? '');
  const ref = source.tags === undefined ? (source.ref ?? address?.ref) : undefined;
  return { ...source, url: address?.url, ref, distro: source.distro ?? distroOfBranch(ref) };
}

export function homeOf({ url, folder = '' }: ListedSource): string {
  return url === undefined ? folder : repositoryKey(url);
}

/** Names a source's record. It is the same for all listings of one branch or pattern for one distro. */
export function keyOf(source: ListedSource): string {
  const plain = plainSource(source);
  const { ref = '', tags, distro = '' } = plain;
  const name = /[^/:\\]*$/.exec(homeOf(plain))?.[0] ?? '';
  const words = `${name} ${tags === undefined ? ref : 'tags'}`.toLowerCase().match(/\w+/g) ?? ['source'];
  return `${words.join('-').slice(0, 60)}-${sha256([homeOf(plain), ref, tags, distro].join('\n')).slice(0, 8)}`;
}

export function showSource(source: ListedSource): string {
  const { url, folder = '', ref, tags } = plainSource(source);
  return `${showGitUrl({ url: url ?? folder, ref })}${tags === undefined ? '' : ` (tags ${tags})`}`;
}

const listings = new WeakMap<Settings, Map<string, ListedSource>>();

/** The sources of catalog.yaml by their keys, in its order. One that is listed twice has the packages of both. */
export function sourcesOf({ settings }: Store): Map<string, ListedSource> {
  const sources =
    listings.get(settings) ??
    new Map([...groupBy(settings.sources ?? [], keyOf)].map(([key, same]) => [key, same.reduce(unite)]));
  listings.set(settings, sources);
  return sources;
}

export function takes({ packages, exclude }: ListedSource, name: string): boolean {
  return (packages?.includes(name) ?? true) && !exclude?.includes(name);
}

function unite(first: ListedSource, second: ListedSource): ListedSource {
  const packages = first.packages && second.packages && [...new Set([...first.packages, ...second.packages])];
  const exclude = [...new Set([...(first.exclude ?? []), ...(second.exclude ?? [])])].filter(
    (name) => !takes(first, name) && !takes(second, name),
  );
  const { distro = first.distro, follow = first.follow, ros = first.ros, workingTree } = second;
  return {
    ...first,
    distro,
    packages,
    exclude: exclude.length > 0 ? exclude : undefined,
    follow,
    workingTree,
    ros,
  };
}

/** Puts sources into catalog.yaml, or widens the listings that they have there. Gives those listings. */
export function listSources(store: StoreEdit, sources: readonly ListedSource[]): ListedSource[] {
  const listed = [...(store.settings.sources ?? [])];
  const keys = listed.map(keyOf);
  const edits: YamlEdit[] = [];
  const results = sources.map((source) => {
    const index = keys.includes(keyOf(source))
      ? keys.indexOf(keyOf(source))
      : indexOfNamesake(source, listed);
    const earlier = listed[index];
    if (!earlier) {
      edits.push([['sources', listed.length], source]);
      listed.push(source);
      keys.push(keyOf(source));
      return source;
    }
    const united = unite(earlier, source);
    for (const [key, value] of Object.entries(united))
      if (String(value) !== String(earlier[key as keyof ListedSource]))
        edits.push([['sources', index, key], value]);
    listed[index] = united;
    keys[index] = keyOf(united);
    return united;
  });
  editSettings(store, edits);
  return results;
}

/** The listing of the same branch, where it or the source names no distro. */
function indexOfNamesake(source: ListedSource, listed: readonly ListedSource[]): number {
  const wanted = plainSource(source);
  return listed.findIndex((each) => {
    if (!(each.url ?? each.folder)?.startsWith(homeOf(wanted))) return false;
    const other = plainSource(each);
    const isSame = homeOf(other) === homeOf(wanted) && other.ref === wanted.ref && other.tags === wanted.tags;
    return isSame && (other.distro === undefined || wanted.distro === undefined);
  });
}

export function addressOfListed(source: ListedSource, catalog: string): Address {
  const { url = '', folder = '', ref, workingTree } = source;
  const repository = parseGitUrl(url);
  if (repository) return addressOfUrl(repository, ref);
  return { folder: isAbsolute(folder) ? folder : join(catalog, folder), ref, workingTree };
}

/** How catalog.yaml names the place of an address. */
export function placeOf(address: Address, catalog: string): Pick<ListedSource, 'url' | 'folder'> {
  if ('link' in address) return { url: address.link };
  return { folder: relative(resolve(catalog), resolve(address.folder)).replaceAll(sep, '/') || '.' };
}
