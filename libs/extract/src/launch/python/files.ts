import { Double, isStruct, substitution, type Value as Model } from '@roscatalog/models';
import { stemOf } from '../../build/tree-index.ts';
import { boundedList, dictionaryOf } from '../../evaluate/collections.ts';
import { fieldOf } from '../../evaluate/inspect.ts';
import { changeText, concat } from '../../evaluate/text.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  bool,
  float,
  instanceOf,
  int,
  list,
  text,
  type Call,
  type Value,
} from '../../evaluate/values.ts';
import { fileNameOf, folderOf } from '../../paths.ts';
import type { Run } from './run.ts';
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
  ({ args: [path = UNKNOWN] }) =>
    changeText(path, (value) => (value === HOLE ? value : change(value)));

const folder = changing((path) => (path.includes('/') || !path.startsWith('$(') ? folderOf(path) : HOLE));

const exists: Implementation = ({ args: [path] }, { surroundings }) =>
  path?.kind === 'text' && surroundings.pathAt(path.value) !== undefined ? bool(true) : UNKNOWN;

const open: Implementation = ({ args: [path = UNKNOWN] }) => instanceOf(undefined, { name: path });

/** The text is not kept, but where it is from is. */
const read: Implementation = ({ args: [file = UNKNOWN] }) => {
  const path = fieldOf(file, 'name') ?? file;
  const content = textFrom(HOLE, substitution('file-content', templateOfText(path)));
  origins.set(content, path);
  return content;
};

const origins = new WeakMap<Value, Value>();

const loadYaml: Implementation = ({ args: [file = UNKNOWN] }, { surroundings, machine }) => {
  const path = origins.get(file) ?? fieldOf(file, 'name');
  const content = path?.kind === 'text' ? surroundings.yamlAt(path.value) : undefined;
  const asPython = (value: Model): Value => {
    machine.tick();
    if (Array.isArray(value)) return boundedList(value.map(asPython));
    if (isStruct(value))
      return dictionaryOf(Object.entries(value).map(([key, item]) => list([text(key), asPython(item)])));
    if (value instanceof Double) return float(value.value);
    return typeof value === 'string' ? text(value) : typeof value === 'boolean' ? bool(value) : int(value);
  };
  return content === undefined ? UNKNOWN : asPython(content);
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
