import type { Catalog } from '../catalog.ts';
import { joinNames } from '../names.ts';
import { flattenParameter } from '../parameters.ts';
import { own } from '../records.ts';
import type { Entry, ParameterSource } from '../schemas/types.ts';
import { isStruct, mapTexts, parseScalar, type Struct, type Value } from '../value.ts';
import { holds, isUnset, substitute, substituteValue, type Arguments } from './arguments.ts';
import type { GraphNode, GraphParameterFile } from './graph.ts';
import { findParameterFile, packagePathOf } from './package-files.ts';
import { fromRos1Notation } from './ros1-notation.ts';
import { hasSubstitutions, literally } from './template.ts';

/** A source, with what is needed to read it wherever it is applied. */
export interface BoundSource {
  source: ParameterSource;
  entry: Entry;
  arguments: Arguments;
}

/** One value that a source gives. */
export interface Setting {
  name: string;
  value: Value;
  file: string | undefined;
  isShared: boolean;
}

export interface Reading {
  settings: Setting[];
  file?: GraphParameterFile;
}

/** What a source gives a node. In ROS 1 it may have none, and the names are then relative to its namespace. */
export function readSource(
  { source, entry, arguments: values }: BoundSource,
  node: GraphNode | undefined,
  catalog: Catalog,
): Reading {
  if (holds(source.if, values) === false) return { settings: [] };
  const namespace = substitute(source.namespace ?? '', values);
  const file = source.path === undefined ? undefined : packagePathOf(substitute(source.path, values));
  const notation =
    file === undefined || (source.substitutes && entry.ros === 2)
      ? String
      : source.substitutes
        ? fromRos1Notation
        : literally;

  const settingsOf = (content: Struct, section = ''): Setting[] =>
    Object.entries(mapTexts(content, notation))
      .flatMap(([name, value]) => flattenParameter(name, value))
      .filter(([, value]) => !isUnset(value, values))
      .map(([written, value]) => {
        const name = substitute(written, values);
        return {
          name: entry.ros === 1 && namespace && !name.startsWith('/') ? `${namespace}/${name}` : name,
          value: substituteValue(rewriteOf(source, section, name) ?? value, undefined, values),
          file,
          isShared: section.includes('*') || (source.shared ?? false),
        };
      });
  if (file === undefined) return { settings: settingsOf(source.values ?? {}) };

  const content = findParameterFile(file, entry, catalog);
  const use = { file, isFound: content !== undefined, node, sections: [] };
  if (content === undefined) return { settings: [], file: use };
  if (entry.ros === 1)
    return { settings: settingsOf(isStruct(content) ? content : { '': content }), file: use };

  const sections = sectionsOf(content, []).map(({ keys, parameters }) => ({
    name: joinNames('/', `${namespace}/${substitute(notation(keys.join('/')), values)}`),
    written: keys.join('.'),
    parameters,
  }));
  const fullName = node ? joinNames(node.namespace, node.name) : '';
  // A wildcard is applied first here, since the order of a file is not kept, and people write it first.
  const matching = sections
    .filter(({ name }) => matchesNode(name, fullName))
    .sort((a, b) => Number(b.name.includes('*')) - Number(a.name.includes('*')));
  return {
    settings: matching.flatMap(({ written, parameters }) => settingsOf(parameters, written)),
    file: { ...use, sections: sections.map(({ name }) => name) },
  };
}

/** A rewrite names a parameter by its whole path in the file, or by its last step. */
function rewriteOf({ rewrites }: ParameterSource, section: string, name: string): Value | undefined {
  if (!rewrites) return undefined;
  const rewrite =
    own(rewrites, `${section}.ros__parameters.${name}`) ??
    own(rewrites, name) ??
    own(rewrites, name.replace(/.*\./, ''));
  return typeof rewrite === 'string' && !hasSubstitutions(rewrite) ? parseScalar(rewrite) : rewrite;
}

/** The keys above `ros__parameters` make up a node's full name. */
function sectionsOf(
  content: Value,
  keys: readonly string[],
): { keys: readonly string[]; parameters: Struct }[] {
  return Object.entries(isStruct(content) ? content : {}).flatMap(([key, inner]) =>
    key === 'ros__parameters' && isStruct(inner)
      ? [{ keys, parameters: inner }]
      : sectionsOf(inner, [...keys, key]),
  );
}

/** In a section's name, `*` stands for one step of a node's full name, and `**` for any number. */
export function matchesNode(section: string, fullName: string): boolean {
  const steps = fullName.split('/');
  let reached = new Set([0]);
  for (const pattern of section.split('/')) {
    const from = [...reached];
    reached = new Set(
      pattern === '**'
        ? [...steps.keys(), steps.length].filter((index) => index >= Math.min(...from))
        : from
            .filter((index) => index < steps.length && (pattern === '*' || pattern === steps[index]))
            .map((index) => index + 1),
    );
  }
  return reached.has(steps.length);
}
