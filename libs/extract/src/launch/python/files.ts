import { operandOf, whenever } from '@roscatalog/formats';
import { substitution } from '@roscatalog/models';
import { stemOf } from '../../build/tree-index.ts';
import { fieldOf, knownText, truthOf } from '../../evaluate/inspect.ts';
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
import { exists, glob, globWithin, isFile, isFolder, listFolder } from './folders.ts';
import { asPython, readJsonText, readYamlText } from './literals.ts';
import type { Run } from './run.ts';
import { isSymbolic, settled, symbol } from './symbols.ts';
import { templateOfText, textFrom } from './texts.ts';

// Paths and files as launch files use them. A pathlib.Path is not told apart from its text.

/** A method takes its object first. */
export type Implementation = (call: Call, run: Run) => Value;

const first: Implementation = ({ args }) => args[0] ?? UNKNOWN;

const joinPaths: Implementation = ({ args }, run) => {
  const last = args.findLastIndex((part) => part.kind === 'text' && !part.from && part.value.startsWith('/'));
  const steps = args.slice(Math.max(0, last));
  // In a file's path, unlike a name such as `join('/', namespace, 'scan')`, a slash too many does no harm.
  const isName = !steps.some((step) => /\.|\$\(find-/.test(templateOfText(step)));
  const slashAfter = (step: Value): Value => {
    if (step.kind !== 'text') return text('/');
    if (!isSymbolic(step)) return text(/(^|\/)$/.test(step.value) ? '' : '/');
    const template = templateOfText(step);
    if (!isName || operandOf('var', template) === undefined) return text('/');
    return symbol(whenever(substitution('equals', template, ''), '', '/'), 'text', run);
  };
  return concat(
    ...steps.flatMap((step, index) => (index < steps.length - 1 ? [step, slashAfter(step)] : step)),
  );
};

const changing =
  (change: (path: string) => string): Implementation =>
  ({ args: [path = UNKNOWN] }, run) =>
    changeText(settled(path, run), (value) => (value === HOLE ? value : change(value)));

const folder = changing((path) => (path.includes('/') || !path.startsWith('$(') ? folderOf(path) : HOLE));

const fileName = changing(fileNameOf);

const SUFFIX = /(?<=[^/])\.[^./()]*$/;
const withoutSuffix = changing((path) => path.replace(SUFFIX, ''));
const suffix = changing((path) => SUFFIX.exec(path)?.[0] ?? (fileNameOf(path).includes(HOLE) ? HOLE : ''));

const both =
  (...parts: Implementation[]): Implementation =>
  (call, run) =>
    list(parts.map((part) => part(call, run)));

const isAbsolute: Implementation = ({ args: [given = UNKNOWN] }, run) => {
  const isRooted = (path: string): boolean => /^(\/|\$\(find-pkg-share )/.test(path);
  if (isRooted(templateOfText(given))) return bool(true);
  const path = knownText(settled(given, run));
  return path === undefined ? UNKNOWN : bool(isRooted(path));
};

const open: Implementation = ({ args: [path = UNKNOWN, mode], named }, run) => {
  const isRead = /^r/.test(knownText(mode ?? named?.get('mode') ?? text('r')) ?? '');
  if (isRead && path.kind === 'text' && run.attempts.catches('FileNotFoundError'))
    if (truthOf(exists({ args: [path], site: run.start }, run)) === false)
      run.attempts.raise('FileNotFoundError');
  return instanceOf(undefined, { name: path });
};

/** The text is not kept, but where it is from is. */
const read: Implementation = ({ args: [file = UNKNOWN] }) => {
  const path = fieldOf(file, 'name') ?? file;
  const content = textFrom(HOLE, substitution('file-content', templateOfText(path)));
  origins.set(content, path);
  return content;
};

const origins = new WeakMap<Value, Value>();

/** JSON is read as YAML too. `fromText` is for a text that is not a file's. */
const loading =
  (fromText: Implementation): Implementation =>
  (call, run) => {
    const [file = UNKNOWN] = call.args;
    const path = origins.get(file) ?? fieldOf(file, 'name');
    if (!path) return fromText(call, run);
    const isArgument = isSymbolic(path) && operandOf('var', templateOfText(path)) !== undefined;
    const place = settled(
      path,
      run,
      undefined,
      isArgument ? run.surroundings.yamlFilesFor(run.file.path) : [],
    );
    const content = place.kind === 'text' ? run.surroundings.yamlAt(place.value) : undefined;
    return content === undefined ? UNKNOWN : asPython(content, run.machine);
  };

const loadYaml = loading(readYamlText);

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
  'os.path.basename': fileName,
  'os.path.split': both(folder, fileName),
  'os.path.splitext': both(withoutSuffix, suffix),
  'os.path.abspath': first,
  'os.path.realpath': first,
  'os.path.normpath': first,
  'os.path.expanduser': first,
  'os.path.isabs': isAbsolute,
  'os.path.exists': exists,
  'os.path.isfile': isFile,
  'os.path.isdir': isFolder,
  'os.listdir': listFolder,
  'glob.glob': glob,
  'pathlib.Path': joinPaths,
  'pathlib.PurePath': joinPaths,
  'sys.path.append': addToSearchPath,
  'sys.path.insert': addToSearchPath,
  'yaml.safe_load': loadYaml,
  'yaml.full_load': loadYaml,
  'yaml.unsafe_load': loadYaml,
  'yaml.load': loadYaml,
  'json.load': loading(readJsonText),
  'json.loads': loading(readJsonText),
};

export const PATH_METHODS: Readonly<Record<string, Implementation>> = {
  __truediv__: joinPaths,
  joinpath: joinPaths,
  with_name: (call, run) => joinPaths({ ...call, args: [folder(call, run), ...call.args.slice(1)] }, run),
  with_suffix: (call, run) => concat(withoutSuffix(call, run), call.args[1] ?? UNKNOWN),
  resolve: first,
  absolute: first,
  expanduser: first,
  as_posix: first,
  exists,
  is_file: isFile,
  is_dir: isFolder,
  is_absolute: isAbsolute,
  glob: globWithin,
  iterdir: globWithin,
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
  suffix,
  name: fileName,
};
