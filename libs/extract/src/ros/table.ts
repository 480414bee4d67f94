import type { RosVersion } from '@roscatalog/models';
import type { LanguageName } from '../evaluate/parsers.ts';
import { lastStep, type Value } from '../evaluate/values.ts';
import { LIBRARIES } from './libraries/index.ts';
import type { Library, Row } from './library.ts';
import { parseSignature, type Slot } from './signature.ts';

export type IndexedRow = Row & { slots: Slot[] };

/** The libraries of one language and one version of ROS. */
export interface Table {
  constants: ReadonlyMap<string, () => Value>;
  attributes: readonly NonNullable<Library['attribute']>[];
  /** By each of their `calls`. */
  rows: ReadonlyMap<string, IndexedRow>;
  /** The names of all that is described, and of the namespaces around it. */
  paths: ReadonlySet<string>;
  /** The same for the libraries that only stand in for code in another repository. */
  standInPaths: ReadonlySet<string>;
  /** The rows of methods, by the method and then by its owner. */
  methods: ReadonlyMap<string, ReadonlyMap<string, IndexedRow>>;
}

const tables = new Map<string, Table>();

export function tableOf(ros: RosVersion, language: LanguageName): Table {
  const table = tables.get(`${ros} ${language}`) ?? index(ros, language);
  tables.set(`${ros} ${language}`, table);
  return table;
}

function index(ros: RosVersion, language: LanguageName): Table {
  const libraries = LIBRARIES.filter(
    (each) => (each.ros ?? ros) === ros && (each.language ?? language) === language,
  );
  const rows = new Map(
    libraries
      .flatMap((library) => library.rows)
      .flatMap((row) =>
        row.calls.split(/\s+/).map((call) => [call, { ...row, slots: parseSignature(row.takes) }] as const),
      ),
  );
  const methods = new Map<string, Map<string, IndexedRow>>();
  for (const [call, row] of rows) {
    const [owner = '', method] = call.split(':');
    if (method) methods.set(method, (methods.get(method) ?? new Map<string, IndexedRow>()).set(owner, row));
  }
  return {
    constants: new Map(libraries.flatMap(({ constants = {} }) => Object.entries(constants))),
    attributes: libraries.flatMap(({ attribute }) => attribute ?? []),
    rows,
    paths: pathsIn(libraries.filter(({ isStandIn }) => !isStandIn)),
    standInPaths: pathsIn(libraries.filter(({ isStandIn }) => isStandIn)),
    methods,
  };
}

function pathsIn(libraries: readonly Library[]): Set<string> {
  return new Set(
    libraries
      .flatMap(({ rows }) => rows.flatMap(({ calls }) => calls.split(/\s+/)))
      .map((call) => call.split(':'))
      .flatMap(([path = '']) => (/^\w+\./.test(path) ? [path.split('.')] : []))
      .flatMap((steps) => steps.map((_, index) => steps.slice(0, index + 1).join('.'))),
  );
}

/** The spellings under which a table may have a function or type. */
export function spellingsOf(path: string, language: LanguageName): string[] {
  const name = lastStep(path);
  const withoutModules = language === 'python' ? [`${path.split('.', 1).join()}.${name}`] : [];
  return [path, ...withoutModules, `*.${name}`];
}

/** Finds the calls that can give a node a port or a parameter. */
export function actingCalls(language: LanguageName, versions: readonly RosVersion[]): RegExp {
  const patterns = versions
    .flatMap((ros) => [...tableOf(ros, language).rows])
    .filter(([call, row]) => (row.ports ?? row.does) && !/Node$|\.init$/.test(call))
    .map(([call]) => {
      const [name = '', namespace = ''] = call.split(/[.:]/).reverse();
      if (call.includes(':')) return String.raw`${name}\b(?:\s*[(<]|,)`;
      // A function that is called `get` is told apart by its namespace.
      return /^[a-z]+$/.test(name) ? String.raw`${namespace}(?:::|\.)${name}\b` : String.raw`${name}\b`;
    });
  return new RegExp(String.raw`\b(?:${[...new Set(patterns)].join('|')})`);
}
