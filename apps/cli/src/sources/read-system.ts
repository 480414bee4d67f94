import { languageOf } from '@roscatalog/formats';
import {
  CatalogError,
  catalogOf,
  hasErrors,
  showList,
  showSubject,
  stack,
  suggest,
  systemsOf,
  withPlainReferences,
  type Catalog,
  type Entry,
  type FoundSystem,
  type Places,
  type RosVersion,
} from '@roscatalog/models';
import { findSubject, isFile, type OpenCatalog } from '@roscatalog/registry';
import { isLaunchFile, type SystemReading } from '@roscatalog/workspace';
import { openToConsult, openToRead } from '../open.ts';
import type { CommonOptions } from '../options.ts';
import { launchFileReader } from './launch-file-reader.ts';
import { readModelFiles } from './read-model-files.ts';

interface Options extends CommonOptions {
  ros?: RosVersion;
  system?: string;
}

type PlacedReading = SystemReading & { placesOf: (entry: Entry) => Places | undefined };

/** The one system that is meant by a name in the catalog, by a launch file, or by model files. */
export async function readSystem(names: readonly string[], options: Options): Promise<PlacedReading> {
  const [name, second] = names;
  if (name === undefined)
    throw new CatalogError('usage', 'there is no system to read', 'name a system or a launch file');
  const isModel = (each: string): boolean => !isLaunchFile(each) && (isFile(each) || !!languageOf(each));
  if (names.every(isModel)) return fromModelFiles(names, options);
  if (second !== undefined)
    throw new CatalogError(
      'usage',
      `one system is read at a time, and ${showList(names)} were given`,
      'write arguments as name:=value',
    );
  if (isFile(name)) return launchFileReader(openToConsult(options).all, options.ros)(name);

  const catalog = openToRead(options);
  const { all } = catalog;
  const placesOf = storedPlaces(catalog);
  const launched = byLaunchFile(name, all, options.ros);
  if (launched) return { found: launched, catalog: all, findings: [], placesOf };
  if (isLaunchFile(name) && !all.names(2).concat(all.names(1)).includes(packageIn(name)))
    return launchFileReader(all, options.ros)(name);
  const subject = findSubject(catalog, name, options.ros);
  if (subject.kind === 'system') return { found: subject, catalog: all, findings: [], placesOf };
  const systems = systemsOf(subject.entry);
  if (subject.kind !== 'package')
    throw new CatalogError(
      'not-a-system',
      `${showSubject(subject)} is a ${subject.kind}, not a system`,
      `\`catalog show ${showSubject(subject)}\` shows it`,
    );
  return { found: choose(systems, name, options), catalog: all, findings: [], placesOf };
}

/** Reading a stored entry's lines costs time, so it is done late, and once. */
function storedPlaces({ stores }: OpenCatalog): PlacedReading['placesOf'] {
  const read = new Map<Entry, Places | undefined>();
  return (entry) => {
    if (!read.has(entry))
      read.set(entry, stores.find((store) => store.isSourceOf(entry))?.inspect(entry).places);
    return read.get(entry);
  };
}

function packageIn(name: string): string {
  return name.split('/', 1).join();
}

/** `package/launch/robot.launch.py`, or `package/robot.launch.py` as `ros2 launch` has it. */
function byLaunchFile(name: string, catalog: Catalog, ros?: RosVersion): FoundSystem | undefined {
  const pkg = packageIn(name);
  const fitting = (ros ? [ros] : ([2, 1] as const))
    .flatMap((each) => (isLaunchFile(name) ? catalog.versions(pkg, each) : []))
    .flatMap(systemsOf)
    .filter(({ system }) => system.fromFile?.endsWith(name.slice(pkg.length)));
  return fitting.find(({ system }) => system.fromFile === name) ?? fitting[0];
}

async function fromModelFiles(files: readonly string[], options: Options): Promise<PlacedReading> {
  const opened = openToConsult(options);
  const { all } = opened;
  const { drafts, findings } = await readModelFiles(files, all, options.ros);
  const catalog = stack(catalogOf(drafts.map(({ model }) => model)), all);
  const stored = storedPlaces(opened);
  const placesOf = (entry: Entry): Places | undefined =>
    stored(entry) ?? drafts.find(({ model }) => model.name === entry.name && model.ros === entry.ros)?.places;
  if (hasErrors(findings)) return { found: undefined, catalog, findings, placesOf };
  const systems = drafts.flatMap(({ model }) => systemsOf(withPlainReferences(model, catalog)));
  return { found: choose(systems, showList(files), options), catalog, findings, placesOf };
}

function choose(systems: readonly FoundSystem[], source: string, { system }: Options): FoundSystem {
  const [found, rival] = systems.filter(({ name }) => system === undefined || name === system);
  if (found && !rival) return found;
  const names = systems.map(({ name }) => name);
  if (rival)
    throw new CatalogError(
      'usage',
      `there are ${systems.length} systems in ${source}`,
      `choose one with --system: ${showList(names)}`,
    );
  throw new CatalogError(
    'not-a-system',
    `there is no system ${system === undefined ? '' : `${system} `}in ${source}`,
    suggest(system ?? '', names) ?? 'a system is a launch file, or stands under systems in a model file',
  );
}
