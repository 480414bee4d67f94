import {
  isRecord,
  own,
  parseGitUrl,
  startOf,
  withoutCredentials,
  type Finding,
  type Path,
  type Places,
} from '@roscatalog/models';
import { readYaml } from '../yaml/read-yaml.ts';

export interface NamedRepository {
  name: string;
  url: string;
  /** The branch, tag or commit. */
  ref: string | undefined;
}

export interface RepositoryList {
  kind: 'repos' | 'distribution';
  /** Of all that it lists. */
  names: string[];
  repositories: NamedRepository[];
  findings: Finding[];
}

interface Item {
  name: string;
  path: Path;
  details: unknown;
}

/** Reads a vcstool `.repos` file, a `.rosinstall` file, or a rosdistro `distribution.yaml`. */
export function readRepositoryList(text: string, file: string, only?: readonly string[]): RepositoryList {
  // Under YAML 1.1, a branch named `on` would be a Boolean, and one named 1.10 a number under any version.
  const { model, places, findings } = readYaml(text, file, { isAllText: true });
  const kind = isRecord(model) && model.type === 'distribution' ? 'distribution' : 'repos';
  const items = itemsOf(model, kind);
  if (!items && findings.length === 0)
    findings.push({
      rule: 'import',
      severity: 'error',
      message: 'this file lists no repositories',
      hint: "a .repos file, and a distro's distribution.yaml, have the key repositories",
      at: places.find([]) ?? startOf(file),
    });
  const names = items?.map(({ name }) => name) ?? [];
  const wanted = items?.filter(({ name }) => only?.includes(name) ?? true) ?? [];
  return {
    kind,
    names,
    repositories: wanted.flatMap((item) => repositoryOf(item, places, findings)),
    findings,
  };
}

function itemsOf(model: unknown, kind: RepositoryList['kind']): Item[] | undefined {
  if (Array.isArray(model))
    return model.flatMap((item: unknown, index) =>
      Object.entries(isRecord(item) ? item : {}).map(([type, details]) => {
        const { uri, version, 'local-name': name } = isRecord(details) ? details : {};
        return { name: String(name), path: [index, type], details: { type, url: uri, version } };
      }),
    );
  if (!isRecord(model) || !Object.hasOwn(model, 'repositories')) return undefined;
  if (model.repositories !== null && !isRecord(model.repositories)) return undefined;
  return Object.entries(model.repositories ?? {}).map(([name, details]) => {
    if (kind === 'repos' || !isRecord(details)) return { name, path: ['repositories', name], details };
    // A release repository holds bloom's branches, one for each package, and not the source tree.
    const section = ['source', 'doc'].find((each) => isRecord(details[each])) ?? 'source';
    return { name, path: ['repositories', name, section], details: own(details, section) };
  });
}

function repositoryOf({ name, path, details }: Item, places: Places, findings: Finding[]): NamedRepository[] {
  const skip = (key: string, reason: string, hint: string): [] => {
    const message = `${name} is left out: ${reason}`;
    findings.push({ rule: 'import', severity: 'warning', message, hint, at: places.find([...path, key]) });
    return [];
  };
  const { type, url, version } = isRecord(details) ? details : {};
  if (typeof type === 'string' && type.toLowerCase() !== 'git')
    return skip('type', 'it is not a Git repository', 'unpack it, and add the folder');
  if (typeof url !== 'string')
    return skip('url', 'it has no URL of its source', 'add it by hand, if you know one');
  const address = parseGitUrl(url.trim());
  // The file is untrusted, so it cannot name a path on this machine.
  if (!address || address.transport === 'file')
    return skip(
      'url',
      `${withoutCredentials(url)} is not an http(s), ssh or git URL`,
      'add it with `catalog add`',
    );
  if (typeof version === 'object' && version !== null)
    return skip('version', 'its version is not a branch, tag or commit', 'write one name there');
  const ref = typeof version === 'string' ? version.trim().replace(/^(refs\/)?(heads|tags)\//, '') : '';
  return [{ name, url: address.url, ref: ref === '' || ref === 'HEAD' ? undefined : ref }];
}
