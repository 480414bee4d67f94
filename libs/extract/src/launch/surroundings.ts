import { readParameterYaml } from '@roscatalog/formats';
import { likeliestPath, packagePathOf, type Value } from '@roscatalog/models';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, foldersAround, relativeTo } from '../paths.ts';
import type { Scripts } from '../python/scripts.ts';
import { installedPath } from './launch-file.ts';
import type { Surroundings } from './python/run.ts';

/** The repository as a launch file would find it, were it installed. */
export function surroundingsOf(
  packages: readonly Package[],
  texts: ReadonlyMap<string, string>,
  scripts: Scripts,
): Surroundings {
  const byFolder = new Map(packages.map((pkg) => [pkg.folder, pkg]));
  const byName = new Map(packages.map((pkg) => [pkg.model.name, pkg]));
  const found = new Map<string, string | undefined>();
  const ofIncluders = new Map<string, string[]>();
  const contents = new Map<string, Value | undefined>();

  function pathAt(place: string): string | undefined {
    if (found.has(place)) return found.get(place);
    const [name = '', ...steps] = packagePathOf(place).split('/');
    const { folder = '', paths = [] } = (place.includes('$(') && byName.get(name)) || {};
    const inner = paths.map((path) => relativeTo(folder, path));
    const path = paths[inner.indexOf(likeliestPath(steps.join('/'), inner) ?? '')];
    found.set(place, path);
    return path;
  }

  function placeOf(path: string): string | undefined {
    const pkg = foldersAround(path)
      .map((folder) => byFolder.get(folder))
      .find(Boolean);
    return pkg && installedPath({ package: pkg.model.name, folder: pkg.folder }, path);
  }

  return {
    scripts,
    placeOf,
    pathAt,
    yamlFilesFor(file) {
      const known = ofIncluders.get(file);
      if (known) return known;
      const includers = [...texts].filter(
        ([path, text]) => path !== file && /launch/.test(path) && text.includes(fileNameOf(file)),
      );
      const places = includers.flatMap(([path, text]) => {
        const share = placeOf(path)?.split('/', 1).join() ?? '';
        const names = text.match(/(?<![\w.-])[\w.-]{1,100}\.ya?ml\b/g) ?? [];
        return names.flatMap((name) => placeOf(pathAt(`${share}/${name}`) ?? '/') ?? []);
      });
      const all = [...new Set(places)].filter((place) => /\.ya?ml$/.test(place)).sort();
      ofIncluders.set(file, all);
      return all;
    },
    textAt: (place) => texts.get(pathAt(place) ?? ''),
    filesOf(name) {
      const pkg = byName.get(name);
      return pkg?.paths.map((path) => relativeTo(pkg.folder, path));
    },
    yamlAt(place) {
      const path = pathAt(place) ?? '';
      const text = texts.get(path);
      if (text !== undefined && !contents.has(path))
        contents.set(path, readParameterYaml(text, path, 'pyyaml').content);
      return contents.get(path);
    },
  };
}
