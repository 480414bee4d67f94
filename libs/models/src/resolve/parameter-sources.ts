import type { Catalog } from '../catalog.ts';
import { joinNames } from '../names.ts';
import { flattenParameter } from '../parameters.ts';
import { own } from '../records.ts';
import type { ParameterSource } from '../schemas/types.ts';
import { isStruct, parseScalar, type Struct, type Value } from '../value.ts';
import { holds, isUnset, substitute, substituteValue, type Arguments } from './arguments.ts';
import type { GraphNode, GraphParameterFile } from './graph.ts';
import { findParameterFile, packagePathOf } from './package-files.ts';
import type { Entry } from '../schemas/types.ts';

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
  const settingsOf = (
    content: Struct,
    file: string | undefined,
    isShared = source.shared ?? false,
  ): Setting[] =>
    Object.entries(content)
      .flatMap(([name, value]) => flattenParameter(substitute(name, values), value))
      .map(
        ([name, value]) =>
          [
            name,
            own(source.rewrites, name) ?? own(source.rewrites, name.replace(/.*\./, '')),
            value,
          ] as const,
      )
      .filter(([, , value]) => !isUnset(value, values))
      .map(([name, rewrite, value]) => ({
        name: entry.ros === 1 && namespace && !name.startsWith('/') ? `${namespace}/${name}` : name,
        value: substituteValue(
          typeof rewrite === 'string' && !rewrite.includes('$(') ? parseScalar(rewrite) : (rewrite ?? value),
          undefined,
          values,
        ),
        file,
        isShared,
      }));
  if (source.path === undefined) return { settings: settingsOf(source.values ?? {}, undefined) };

  const file = packagePathOf(substitute(source.path, values));
  const content = findParameterFile(file, entry, catalog);
  const use = { file, isFound: content !== undefined, node, sections: [] };
  if (content === undefined) return { settings: [], file: use };
  if (entry.ros === 1)
    return { settings: settingsOf(isStruct(content) ? content : { '': content }, file), file: use };

  const sections = sectionsOf(content, joinNames('/', namespace)).map((each) => ({
    ...each,
    name: substitute(each.name, values),
  }));
  const fullName = node ? joinNames(node.namespace, node.name) : '';
  // A wildcard is applied first here, since the order of a file is not kept, and people write it first.
  const matching = sections
    .filter(({ name }) => matchesNode(name, fullName))
    .sort((a, b) => Number(b.name.includes('*')) - Number(a.name.includes('*')));
  return {
    settings: matching.flatMap(({ name, parameters }) =>
      settingsOf(parameters, file, name.includes('*') || source.shared),
    ),
    file: { ...use, sections: sections.map(({ name }) => name) },
  };
}

/** The keys above `ros__parameters` make up a node's full name. */
function sectionsOf(content: Value, name: string): { name: string; parameters: Struct }[] {
  if (!isStruct(content)) return [];
  return Object.entries(content).flatMap(([key, inner]) =>
    key === 'ros__parameters'
      ? isStruct(inner)
        ? [{ name, parameters: inner }]
        : []
      : sectionsOf(inner, joinNames('/', `${name}/${key}`)),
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
