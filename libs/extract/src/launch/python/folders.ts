import { packagePathOf } from '@roscatalog/models';
import { boundedList } from '../../evaluate/collections.ts';
import { knownText } from '../../evaluate/inspect.ts';
import { UNKNOWN, bool, text, type Value } from '../../evaluate/values.ts';
import { fileNameOf, folderOf } from '../../paths.ts';
import type { Implementation } from './files.ts';
import type { Run } from './run.ts';
import { isSymbolic, settled } from './symbols.ts';
import { templateOfText } from './texts.ts';

// What the folders of the repository's packages hold. Of any other folder nothing is known.

/** In alphabetical order. Undefined unless the place is such a folder. */
function namesIn(place: string, { surroundings, machine }: Run): string[] | undefined {
  if (!place.startsWith('$(find-pkg-share ') || knownText(text(place)) === undefined) return undefined;
  const [pkg = '', ...steps] = packagePathOf(place).split('/').filter(Boolean);
  const prefix = steps.map((step) => `${step}/`).join('');
  const paths = surroundings.filesOf(pkg) ?? [];
  machine.tick(paths.length >> 4);
  const names = paths.flatMap((path) =>
    path.startsWith(prefix) ? path.slice(prefix.length).split('/', 1) : [],
  );
  return names.length > 0 ? [...new Set(names)].sort() : undefined;
}

type Presence = 'file' | 'folder' | 'nothing';

export function presenceAt(place: string, run: Run): Presence | undefined {
  if (place === '') return 'nothing';
  if (namesIn(place, run)) return 'folder';
  if (run.surroundings.pathAt(place) !== undefined) return 'file';
  // The build may make a file from a template such as robot.urdf.xacro, and may put anything at the top.
  const isKnown = folderOf(place).includes('/') && knownText(text(place)) !== undefined;
  const others = isKnown ? namesIn(folderOf(place), run) : undefined;
  const [stem] = fileNameOf(place).split('.');
  return others?.every((name) => name.split('.', 1)[0] !== stem) ? 'nothing' : undefined;
}

const holding =
  (...wanted: Presence[]): Implementation =>
  ({ args: [given = UNKNOWN] }, run) => {
    const presenceOf = (path: Value): Presence | undefined =>
      path.kind === 'text' ? presenceAt(path.value, run) : undefined;
    // Where not even the default is known, no path is spent on it.
    if (isSymbolic(given) && !presenceOf(given)) return UNKNOWN;
    const presence = presenceOf(settled(given, run));
    return presence ? bool(wanted.includes(presence)) : UNKNOWN;
  };

export const exists = holding('file', 'folder');
export const isFile = holding('file');
export const isFolder = holding('folder');

/** Takes a pattern with one `*` at most, which is what launch files use. */
function matches(place: string | undefined, run: Run): Value {
  const [start = '', end, more] = fileNameOf(place ?? '').split('*');
  const folder = folderOf(place ?? '');
  const names = more === undefined && !/[?[]/.test(place ?? '') ? namesIn(folder, run) : undefined;
  const fits = (name: string): boolean =>
    end === undefined ? name === start : name.startsWith(start) && name.slice(start.length).endsWith(end);
  return names ? boundedList(names.filter(fits).map((name) => text(`${folder}/${name}`))) : UNKNOWN;
}

function placeOf(path: Value | undefined, run: Run): string | undefined {
  const isInPackage =
    path?.kind === 'text' && (path.value + templateOfText(path)).includes('$(find-pkg-share ');
  return isInPackage ? knownText(settled(path, run)) : undefined;
}

export const glob: Implementation = ({ args }, run) => matches(placeOf(args[0], run), run);

/** `Path.glob`, and `Path.iterdir`, which takes no pattern. */
export const globWithin: Implementation = ({ args: [path, pattern = text('*')] }, run) => {
  const [folder, name] = [placeOf(path, run), knownText(settled(pattern, run))];
  return folder && name ? matches(`${folder}/${name}`, run) : UNKNOWN;
};

export const listFolder: Implementation = ({ args }, run) => {
  const names = namesIn(placeOf(args[0], run) ?? '', run);
  return names ? boundedList(names.map(text)) : UNKNOWN;
};
