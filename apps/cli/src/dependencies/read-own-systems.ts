import {
  catalogOf,
  own,
  stack,
  systemsOf,
  withPlainReferences,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import { isFolder, sourceOfFolder, type OpenCatalog, type OwnSystems } from '@roscatalog/registry';
import { checkModel, isLaunchFile } from '@roscatalog/workspace';
import { launchFileReader } from '../sources/launch-file-reader.ts';
import { readSource } from '../sources/read-source.ts';
import { readModelFiles } from '../sources/read-model-files.ts';

/** The systems at these paths. With none, those of the catalog's own packages that are not dependencies. */
export async function readOwnSystems(
  paths: readonly string[],
  catalog: OpenCatalog,
  ros: RosVersion | undefined,
): Promise<OwnSystems & { findings: Finding[] }> {
  if (paths.length === 0) return { systems: storedSystems(catalog), entries: [], findings: [] };
  const { all, lock } = catalog;
  const launchFiles = paths.filter((path) => !isFolder(path) && isLaunchFile(path));
  const readings = [
    await readModelFiles(
      paths.filter((path) => !isFolder(path) && !launchFiles.includes(path)),
      all,
      ros,
    ),
  ];
  for (const folder of paths.filter(isFolder))
    readings.push(
      await readSource(sourceOfFolder(folder), { models: { check: checkModel, catalog: all, ros } }),
    );

  // A workspace may hold a checkout of a dependency, which is what an update replaces.
  const isMine = ({ name }: { name: string }): boolean => own(lock?.packages, name) === undefined;
  const drafts = readings.flatMap((reading) => reading.drafts).filter(({ model }) => isMine(model));
  const entries = drafts.map(({ model }) => model);
  const together = stack(catalogOf(entries), all);
  const systems: OwnSystems['systems'] = drafts.flatMap(({ model, places }) =>
    systemsOf(withPlainReferences(model, together)).map((found) => ({ found, places: () => places })),
  );
  const findings = readings.flatMap((reading) => reading.findings);

  const readLaunchFile = launchFileReader(all, ros);
  for (const file of launchFiles) {
    const { found, placesOf, entries: around, findings: faults } = await readLaunchFile(file);
    if (found) systems.push({ found, places: () => placesOf(found.entry) });
    entries.push(...around.filter(isMine));
    findings.push(...faults);
  }
  return { systems, entries, findings: findings.filter(({ severity }) => severity === 'error') };
}

function storedSystems({ own: store, lock }: OpenCatalog): OwnSystems['systems'] {
  return ([1, 2] as const).flatMap((ros) =>
    store
      .names(ros)
      .filter((name) => own(lock?.packages, name) === undefined)
      .flatMap((name) => store.idsOf(name, ros).slice(0, 1))
      .flatMap((id) =>
        systemsOf(store.read(id)).map((found) => ({ found, places: () => store.inspect(id).places })),
      ),
  );
}
