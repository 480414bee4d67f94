import type { Catalog } from '../catalog.ts';
import { isSince } from '../distros.ts';
import { joinNames } from '../names.ts';
import { flattenParameter } from '../parameters.ts';
import { compareText } from '../records.ts';
import type { Entry, ParameterSource } from '../schemas/types.ts';
import { isStruct, mapTexts, type Struct, type Value } from '../value.ts';
import { dumpedForRcl, type YamlReader } from '../yaml-scalars.ts';
import {
  expandWith,
  holds,
  isUnset,
  parseLaunchValue,
  shown,
  substitute,
  substituteValue,
  type Arguments,
} from './arguments.ts';
import { applyEdit, converted, rewritten } from './edit-file.ts';
import { editsOf, type Edit } from './edited-path.ts';
import type { GraphNode, GraphParameterFile } from './graph.ts';
import { findParameterFile, packagePathOf, type ParameterFile } from './package-files.ts';
import { readPlainSource } from './plain-source.ts';
import { fromRos1Notation } from './ros1-notation.ts';
import { fromRos2Notation } from './ros2-notation.ts';
import { matchesNode, nodeSectionsOf, type Section } from './sections.ts';
import { UNKNOWN_TEXT } from './substitutions.ts';
import { literally } from './template.ts';

/** A source, with what is needed to read it wherever it is applied. */
export interface BoundSource {
  source: ParameterSource;
  entry: Entry;
  arguments: Arguments;
  /** It is written in a launch file, and so follows launch's rules. */
  isFromLaunchFile?: boolean | undefined;
}

/** One value that a source gives. */
export interface Setting {
  name: string;
  value: Value;
  file: string | undefined;
  isShared: boolean;
  /** It is from a section that has the node's name. */
  isForNode?: boolean;
  /** The value is the path of a copy that has these changes. */
  edits: Edit[];
}

/** The node that a source is read for. */
export interface Receiver {
  node: GraphNode;
  /** The name by which it picks its sections. */
  fullName: string;
  /** launch_ros reads the files itself, with PyYAML, and sends a component the values. */
  isComponent: boolean;
  /** The section under which launch_ros writes a dictionary of values. */
  dictionary: string;
  distro: string | undefined;
}

export interface Reading {
  /** The sections that are for the node, each by its name as it is written. */
  sections: { name: string; settings: Setting[] }[];
  file?: GraphParameterFile;
}

/** What a source gives a node. In ROS 1 it may have none, and the names are then relative to its namespace. */
export function readSource(bound: BoundSource, receiver: Receiver | undefined, catalog: Catalog): Reading {
  const { source, entry, arguments: values } = bound;
  if (holds(source.if, values) === false) return { sections: [] };
  if (source.path === undefined) return { sections: sectionsOfValues(bound, receiver) };
  if (source.plain) return readPlain(bound, receiver, catalog);

  const path = expandWith(source.path, values);
  const file = packagePathOf(shown(path));
  const stored = findParameterFile(file, entry, catalog);
  const use = { file, isFound: stored !== undefined, node: receiver?.node, sections: [], faults: [] };
  if (!stored) return { sections: [], file: use };

  const { content, isRewritten, isOpen } = edited(stored, path, bound, receiver);
  const isComponent = receiver?.isComponent ?? false;
  const notation = !source.substitutes ? literally : entry.ros === 2 ? fromRos2Notation : fromRos1Notation;
  const reader = entry.ros === 1 ? undefined : isComponent ? 'pyyaml' : 'rcl';
  const read = (parameters: Struct, section: string): Setting[] =>
    settingsOf(mapTexts(isOpen ? { ...parameters, '*': '*' } : parameters, notation), bound, reader).map(
      (each) => ({
        ...each,
        value: isRewritten && reader === 'rcl' ? dumpedForRcl(each.value) : each.value,
        file,
        isShared: each.isShared || section.includes('*'),
        isForNode: /[^*]$/.test(section),
      }),
    );
  const all = entry.ros === 2 ? nodeSectionsOf(content) : [];
  // A component also takes a file that has only names and values.
  if (entry.ros === 1 || (isComponent && all.length === 0 && isStruct(content)))
    return {
      sections: [{ name: '', settings: read(isStruct(content) ? content : { '': content }, '') }],
      file: use,
    };

  const namespace = substitute(source.namespace ?? '', values);
  const order = isComponent ? undefined : isRewritten ? all.map(nameOf).sort(compareText) : stored.sections;
  const sections = inOrder(all, order).map((section) => {
    const written = substitute(notation(nameOf(section)), values);
    const name = namespace ? `${namespace}/${written}` : written;
    return { name, absolute: joinNames('/', name), written, parameters: section.parameters };
  });
  return {
    sections: sections
      .filter(({ absolute }) => matchesNode(absolute, receiver?.fullName ?? ''))
      .map(({ name, written, parameters }) => ({ name, settings: read(parameters, written) })),
    file: {
      ...use,
      sections: sections.map(({ absolute }) => absolute),
      // PyYAML writes aliases of scalars out, and null for what is empty.
      faults: (isComponent ? [] : (stored.faults ?? [])).filter(
        ({ kind }) => !isRewritten || !/alias|no-value/.test(kind),
      ),
    },
  };
}

function nameOf({ keys }: Section): string {
  return keys.join('/');
}

/** Where the order is not given, wildcards are first. */
function inOrder(sections: readonly Section[], order: readonly string[] | undefined): Section[] {
  const isKnown = order !== undefined && sections.every((each) => order.includes(nameOf(each)));
  const rank = (section: Section): number =>
    isKnown ? order.indexOf(nameOf(section)) : -Number(nameOf(section).includes('*'));
  return sections.toSorted((a, b) => rank(a) - rank(b));
}

/** With `isOpen`, an edit whose name is not known may have changed anything. */
function edited(
  { content: forRcl, pyyaml = forRcl }: ParameterFile,
  path: string,
  { source, arguments: values, isFromLaunchFile }: BoundSource,
  receiver: Receiver | undefined,
): { content: Value; isRewritten: boolean; isOpen: boolean } {
  const edits = editsOf(path);
  const rewrites = Object.entries(source.rewrites ?? {})
    .filter(([, value]) => !isUnset(value, values))
    .map(([name, value]): [string, Value] => [
      expandWith(name, values),
      typeof value === 'string' ? converted(expandWith(value, values), true) : value,
    ]);
  const isRewritten =
    (isFromLaunchFile === true && rewrites.length > 0) || edits.some(({ kind }) => kind !== 'text');
  const editing = { addsParameters: isSince('iron', receiver?.distro), isLoose: !isFromLaunchFile };
  const original = isRewritten || receiver?.isComponent ? pyyaml : forRcl;
  const content = edits.reduce((soFar, edit) => applyEdit(soFar, edit, editing), original);
  const names = [
    ...rewrites.map(([name]) => name),
    ...edits.flatMap(({ kind, words }) =>
      kind === 'root' ? [] : words.filter((_, index) => index % 2 === 0),
    ),
  ];
  return {
    content: rewrites.length > 0 ? rewritten(content, Object.fromEntries(rewrites), editing) : content,
    isRewritten,
    isOpen: names.includes(UNKNOWN_TEXT),
  };
}

/** The code has made a dictionary of the file, which launch then treats as any other. */
function readPlain(bound: BoundSource, receiver: Receiver | undefined, catalog: Catalog): Reading {
  const { file, values } = readPlainSource(bound, catalog);
  const sections = sectionsOfValues({ ...bound, source: { ...bound.source, values } }, receiver);
  return {
    sections: sections.map(({ name, settings }) => ({
      name,
      settings: settings.map((each) => ({ ...each, file })),
    })),
    file: { file, isFound: values !== undefined, node: receiver?.node, sections: [], faults: [] },
  };
}

function sectionsOfValues(bound: BoundSource, receiver: Receiver | undefined): Reading['sections'] {
  const { source, entry, isFromLaunchFile } = bound;
  const isLaunch = entry.ros === 2 && isFromLaunchFile === true;
  const settings = settingsOf(
    source.values ?? {},
    bound,
    !isLaunch ? undefined : source.commandLine ? 'rcl' : 'pyyaml',
  );
  if (!receiver || receiver.isComponent || !isLaunch) return [{ name: '/**', settings }];
  // `-p talker:rate:=5` is for one node of the process.
  if (source.commandLine)
    return settings.flatMap((each) => {
      const [, section = '/**', name = each.name] = /^([\w/]+):(.+)$/.exec(each.name) ?? [];
      const isForNode = matchesNode(joinNames('/', section), receiver.fullName);
      return isForNode ? [{ name: section, settings: [{ ...each, name }] }] : [];
    });
  const typed = (retype: (value: Value) => Value): Setting[] =>
    settings.map((each) => ({ ...each, value: retype(each.value) }));
  // `SetParameter` puts its value on the command line, without quotes.
  if (source.shared)
    return [
      {
        name: '/**',
        settings: typed((value) => (typeof value === 'string' ? parseLaunchValue(value, 'rcl') : value)),
      },
    ];
  if (!matchesNode(receiver.dictionary, receiver.fullName)) return [];
  // Since Kilted, launch_ros puts quotes around every string that it writes.
  return [
    {
      name: receiver.dictionary,
      settings: isSince('kilted', receiver.distro) ? settings : typed(dumpedForRcl),
    },
  ];
}

function settingsOf(
  content: Struct,
  { source, entry, arguments: values }: BoundSource,
  reader: YamlReader | undefined,
): Setting[] {
  const namespace = entry.ros === 1 ? substitute(source.namespace ?? '', values) : '';
  return Object.entries(content)
    .flatMap(([name, value]) => flattenParameter(name, value))
    .filter(([, value]) => !isUnset(value, values))
    .map(([written, value]) => {
      const name = substitute(written, values);
      return {
        name: namespace && !name.startsWith('/') ? `${namespace}/${name}` : name,
        value: substituteValue(value, undefined, values, reader),
        file: undefined,
        isShared: source.shared ?? false,
        edits: typeof value === 'string' && value.includes('$(') ? editsOf(expandWith(value, values)) : [],
      };
    });
}
