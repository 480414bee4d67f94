import { readPackageXml } from '@roscatalog/formats';
import { groupBy, type Finding, type RosVersion } from '@roscatalog/models';
import { definedTwice } from '../defined-twice.ts';
import type { Draft } from '../draft.ts';
import type { Files } from '../files.ts';
import { fileNameOf, folderOf, foldersAround, relativeTo } from '../paths.ts';

export interface Package extends Draft {
  folder: string;
  /** The files inside it, without those of packages nested in it. */
  paths: string[];
  /** What is amiss in its package.xml. */
  findings: Finding[];
}

export interface Layout {
  /** One for each package.xml, and two for a package that builds for both ROS 1 and ROS 2. */
  packages: Package[];
  /** Packages that were left out, and why. */
  findings: Finding[];
}

export async function findPackages(files: Files, paths: readonly string[], distro?: string): Promise<Layout> {
  const manifestPaths = paths.filter((path) => fileNameOf(path) === 'package.xml');
  const folders = new Set(manifestPaths.map(folderOf));
  const pathsByFolder = groupBy(
    paths,
    (path) => foldersAround(path).find((folder) => folders.has(folder)) ?? '/',
  );

  const texts = await files.read(manifestPaths.filter((path) => !isTestData(folderOf(path), folders)));
  const readings = [...texts].map(([path, text]) => ({
    folder: folderOf(path),
    ...readPackageXml(text, files.nameOf(path), distro),
  }));
  const usualRos = mostCommon(readings.flatMap(({ manifest }) => manifest?.ros ?? []));
  const packages = readings.flatMap(({ folder, manifest, findings }) =>
    // A plain CMake package takes the version of ROS of those around it.
    (manifest?.ros.length === 0 ? [usualRos] : (manifest?.ros ?? [])).flatMap((ros, index): Package[] =>
      manifest
        ? [
            {
              ...manifest.entryFor(ros),
              folder,
              paths: pathsByFolder.get(folder) ?? [],
              findings: index === 0 ? findings : [],
            },
          ]
        : [],
    ),
  );

  const rivals = [...groupBy(packages, ({ model }) => `${model.ros}/${model.name}`).values()];
  return {
    packages: rivals.map(([first, ...later]) => ({
      ...first,
      findings: [
        ...first.findings,
        ...later.map((other) => definedTwice(first, other, 'this one is left out')),
      ],
    })),
    findings: readings.flatMap(({ manifest, findings }) => (manifest ? [] : findings)),
  };
}

/** A package.xml among another package's tests is a fixture, and often a broken one on purpose. */
function isTestData(folder: string, packageFolders: ReadonlySet<string>): boolean {
  const outer = folder ? foldersAround(folder).findLast((each) => packageFolders.has(each)) : undefined;
  return outer !== undefined && /(^|\/)tests?(\/|$)/.test(relativeTo(outer, folder));
}

function mostCommon(versions: readonly RosVersion[]): RosVersion {
  return versions.filter((ros) => ros === 1).length * 2 > versions.length ? 1 : 2;
}
