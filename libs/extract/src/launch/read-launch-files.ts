import { isLaunchMarkup, readLaunch } from '@roscatalog/formats';
import { LIMITS, startOf, type System } from '@roscatalog/models';
import { isInTestFolder } from '../build/tree-index.ts';
import { OutOfSteps } from '../evaluate/machine.ts';
import { loadParser } from '../evaluate/parsers.ts';
import { Sources } from '../evaluate/sources.ts';
import type { Files } from '../files.ts';
import { MOVEIT_TEXTS, USES_BUILDER } from '../frameworks/moveit/config-files.ts';
import type { Package } from '../packages/find-packages.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import { Scripts } from '../python/scripts.ts';
import type { LaunchFile } from './launch-file.ts';
import { filesGivenBy, parameterFilesOf, type ParameterFiles } from './parameter-files.ts';
import { passArguments, type Includable } from './passed-arguments.ts';
import { plainFilesOf } from './plain-files.ts';
import { readPythonLaunch } from './python/read-python-launch.ts';
import type { Surroundings } from './python/run.ts';
import { storable } from './storable.ts';
import { surroundingsOf } from './surroundings.ts';
import { toSystem } from './to-system.ts';

export interface Launching extends ParameterFiles {
  systems: System[];
}

const DEFINES_DESCRIPTION = /^(def +|from .* import .*\b)?generate_launch_description\b/m;

/** Reads each wanted package's launch files as systems. They may import from, and look into, `all` packages. */
export async function readLaunchFiles(
  files: Files,
  wanted: readonly Package[],
  all: readonly Package[],
  grammars: string,
): Promise<Launching[]> {
  const paths = [...new Set(all.flatMap(candidatesIn))];
  const texts = await files.read(paths, (path) => !/[._]launch(\.\w+)?$/.test(path));
  const found = wanted.map((pkg) => launchFilesIn(pkg, texts));
  const data = wanted.flatMap((pkg, index) => jsonFilesFor(pkg, found[index] ?? []));
  const hasPython = found.flat().some(({ path }) => path.endsWith('.py'));
  const parse = hasPython ? await loadParser('python', grammars) : () => undefined;
  const scripts = new Scripts(
    new Sources(files, texts, 'correct it, or make it smaller'),
    parse,
    paths,
    /$^/,
  );
  const surroundings = surroundingsOf(
    all,
    new Map([...texts, ...(await files.read(data, () => true))]),
    scripts,
  );
  const readings = new Map(found.flat().map((file) => [file.path, readFile(file, surroundings, files)]));
  passArguments(readings.values(), (place) => readings.get(surroundings.pathAt(place) ?? ''));
  const systems = found.map((some) => some.flatMap(({ path }) => readings.get(path)?.system ?? []));
  const given = new Set(
    systems
      .flat()
      .flatMap(filesGivenBy)
      .flatMap((place) => surroundings.pathAt(place) ?? []),
  );
  const loaders = found.flat().filter(({ text }) => USES_BUILDER.test(text));
  return wanted.map((pkg, index) => {
    const stored = parameterFilesOf(pkg, { launchFiles: found[index] ?? [], given, texts }, files);
    const parameterFiles = { ...plainFilesOf(pkg, loaders, texts), ...stored.parameterFiles };
    return { systems: systems[index] ?? [], ...storable({ ...stored, parameterFiles }) };
  });
}

/** ROS 1's launch files may be called anything.xml, where ROS 2's have `launch` in their paths. */
function candidatesIn({ folder, paths, model }: Package): string[] {
  return paths.filter((path) => {
    const inner = relativeTo(folder, path);
    const isLikely = /launch/i.test(inner);
    if (path.endsWith('.py')) return model.ros === 2 && (isLikely || !isInTestFolder(inner));
    if (MOVEIT_TEXTS.test(path)) return model.ros === 2;
    if (path.endsWith('.xml')) return isLikely || (model.ros === 1 && inner !== 'package.xml');
    return /\.(launch|ya?ml)$/i.test(path) || (model.ros === 1 && path.endsWith('.test'));
  });
}

/** JSON files can be large, so only those are read that a launch file of their package names and may load. */
function jsonFilesFor({ paths }: Package, launchFiles: readonly LaunchFile[]): string[] {
  const loaders = launchFiles.filter(({ text }) => text.includes('json.load'));
  return paths.filter(
    (path) => path.endsWith('.json') && loaders.some(({ text }) => text.includes(fileNameOf(path))),
  );
}

function launchFilesIn({ folder, paths, model }: Package, texts: ReadonlyMap<string, string>): LaunchFile[] {
  return paths.flatMap((path) => {
    const text = texts.get(path);
    if (text === undefined) return [];
    const isLaunchFile = path.endsWith('.py')
      ? model.ros === 2 && DEFINES_DESCRIPTION.test(text)
      : isLaunchMarkup(text, path);
    return isLaunchFile ? [{ package: model.name, ros: model.ros, folder, path, text }] : [];
  });
}

/** A fault in a launch file is only a warning, so that the rest of its package can still be catalogued. */
function readFile(file: LaunchFile, surroundings: Surroundings, files: Files): Includable {
  const name = files.nameOf(file.path);
  try {
    if (file.path.endsWith('.py')) return readPythonFile(file, surroundings);
    const { findings, actions, unread } = readLaunch(file.text, name, file.ros);
    files.report(findings.map((finding) => ({ ...finding, severity: 'warning' })));
    return { system: actions && storable(toSystem(actions, file, unread)) };
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof OutOfSteps)) throw error;
    const fault =
      error instanceof OutOfSteps
        ? `takes over ${LIMITS.evaluationSteps} steps to follow`
        : 'is too large once it is written out';
    const message = `this launch file ${fault}, so it is left out`;
    files.report([
      { rule: 'source-code', severity: 'warning', message, hint: 'split it into several', at: startOf(name) },
    ]);
    return { system: undefined };
  }
}

function readPythonFile(file: LaunchFile, surroundings: Surroundings): Includable {
  const { actions, alsoFor } = readPythonLaunch(file, surroundings);
  const reading: Includable = {
    system: storable(toSystem(actions, file)),
    prepareFor(given) {
      try {
        const more = alsoFor(given);
        if (more) reading.system = storable(toSystem(more, file));
      } catch (error) {
        // With this path it is too large. Without, it says that it is unknown for these arguments.
        if (!(error instanceof RangeError)) throw error;
      }
    },
  };
  return reading;
}
