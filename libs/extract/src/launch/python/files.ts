import { operandOf } from '@roscatalog/formats';
import { substitution } from '@roscatalog/models';
import { stemOf } from '../../build/tree-index.ts';
import { fieldOf, knownText } from '../../evaluate/inspect.ts';
import { changeText, concat } from '../../evaluate/text.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  bool,
  instanceOf,
  list,
  text,
  type Call,
  type Value,
} from '../../evaluate/values.ts';
import { fileNameOf, folderOf } from '../../paths.ts';
import { asPython, readYamlText } from './literals.ts';
import type { Run } from './run.ts';
import { isSymbolic, settled } from './symbols.ts';
import { templateOfText, textFrom } from './texts.ts';

// Paths and files as launch files use them. A pathlib.Path is not told apart from its text.

/** A method takes its object first. */
export type Implementation = (call: Call, run: Run) => Value;

const first: Implementation = ({ args }) => args[0] ?? UNKNOWN;

const joinPaths: Implementation = ({ args }) => {
  const last = args.findLastIndex((part) => part.kind === 'text' && !part.from && part.value.startsWith('/'));
  return concat(
    ...args.slice(Math.max(0, last)).flatMap((part, index, all) => {
      const before = all[index - 1];
      return !before || (before.kind === 'text' && !before.from && /(^|\/)$/.test(before.value))
        ? [part]
        : [text('/'), part];
    }),
  );
};

const changing =
  (change: (path: string) => string): Implementation =>
  ({ args: [path = UNKNOWN] }, run) =>
    changeText(settled(path, run), (value) => (value === HOLE ? value : change(value)));

const folder = changing((path) => (path.includes('/') || !path.startsWith('$(') ? folderOf(path) : HOLE));

const exists: Implementation = ({ args: [given = UNKNOWN] }, run) => {
  const isThere = (path: Value): boolean =>
    path.kind === 'text' && run.surroundings.pathAt(path.value) !== undefined;
  if (isSymbolic(given) && given.kind === 'text' && given.value !== '' && !isThere(given)) return UNKNOWN;
  const path = settled(given, run);
  return isThere(path) ? bool(true) : path.kind === 'text' && path.value === '' ? bool(false) : UNKNOWN;
};

const isAbsolute: Implementation = ({ args: [given = UNKNOWN] }, run) => {
  const isRooted = (path: string): boolean => /^(\/|\$\(find-pkg-share )/.test(path);
  if (isRooted(templateOfText(given))) return bool(true);
  const path = knownText(settled(given, run));
  return path === undefined ? UNKNOWN : bool(isRooted(path));
};

const open: Implementation = ({ args: [path = UNKNOWN] }) => instanceOf(undefined, { name: path });

/** The text is not kept, but where it is from is. */
const read: Implementation = ({ args: [file = UNKNOWN] }) => {
  const path = fieldOf(file, 'name') ?? file;
  const content = textFrom(HOLE, substitution('file-content', templateOfText(path)));
  origins.set(content, path);
  return content;
};

const origins = new WeakMap<Value, Value>();

const loadYaml: Implementation = (call, run) => {
  const [file = UNKNOWN] = call.args;
  const path = origins.get(file) ?? fieldOf(file, 'name');
  if (!path) return readYamlText(call, run);
  const isArgument = isSymbolic(path) && operandOf('var', templateOfText(path)) !== undefined;
  const place = settled(path, run, undefined, isArgument ? run.surroundings.yamlFilesFor(run.file.path) : []);
  const content = place.kind === 'text' ? run.surroundings.yamlAt(place.value) : undefined;
  return content === undefined ? UNKNOWN : asPython(content, run.machine);
};

const addToSearchPath: Implementation = ({ args }, { searchPath }) => {
  const folder = args.at(-1);
  if (folder?.kind === 'text' && searchPath.length < 16) searchPath.push(folder.value);
  return NONE;
};

export const FILE_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  open,
  'os.fspath': first,
  'os.path.join': joinPaths,
  'os.path.dirname': folder,
  'os.path.basename': changing(fileNameOf),
  'os.path.abspath': first,
  'os.path.realpath': first,
  'os.path.normpath': first,
  'os.path.expanduser': first,
  'os.path.isabs': isAbsolute,
  'os.path.exists': exists,
  'os.path.isfile': exists,
  'pathlib.Path': joinPaths,
  'pathlib.PurePath': joinPaths,
  'sys.path.append': addToSearchPath,
  'sys.path.insert': addToSearchPath,
  'yaml.safe_load': loadYaml,
  'yaml.full_load': loadYaml,
  'yaml.load': loadYaml,
};

export const PATH_METHODS: Readonly<Record<string, Implementation>> = {
  __truediv__: joinPaths,
  joinpath: joinPaths,
  with_name: (call, run) => joinPaths({ ...call, args: [folder(call, run), ...call.args.slice(1)] }, run),
  resolve: first,
  absolute: first,
  expanduser: first,
  as_posix: first,
  exists,
  is_file: exists,
  open,
  read,
  read_text: read,
};

export const PATH_ATTRIBUTES: Readonly<Record<string, Implementation>> = {
  parent: folder,
  parents(call, run) {
    const folders = [folder(call, run)];
    while (folders.length < 8) folders.push(folder({ ...call, args: folders.slice(-1) }, run));
    return list(folders);
  },
  stem: changing(stemOf),
  name: changing(fileNameOf),
};
