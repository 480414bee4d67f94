import {
  artifactOfNode,
  bindArguments,
  own,
  resolve,
  type Catalog,
  type Entry,
  type FoundArtifact,
  type FoundSystem,
  type Graph,
  type Path,
} from '@roscatalog/models';
import type { CompletionItemKind } from 'vscode-languageserver';
import type { View } from '../files/workspace.ts';
import { startsWith, type Dialect, type Mark, type Name } from '../syntax/mark.ts';

/** A mark, with all that helps to say what it means or may become. */
export interface Scene {
  mark: Mark;
  /** All of its model's. */
  marks: readonly Mark[];
  dialect: Dialect;
  entry: Entry;
  catalog: Catalog;
}

/** A kind of place in a model at which something is named. */
export interface Slot {
  /** As `pathsLike` takes it. */
  pattern: string;
  role: 'key' | 'value';
  candidates?: (scene: Scene) => Candidate[];
  meaning?: (scene: Scene) => Meaning | undefined;
}

export interface Candidate extends Name {
  kind: CompletionItemKind;
  detail?: string | undefined;
  description?: string | undefined;
}

export interface Meaning {
  markdown: string;
  /** Where it is defined. */
  home?: { entry: Entry; path: Path };
}

export function sceneOf(mark: Mark, all: readonly Mark[], dialect: Dialect, view: View): Scene | undefined {
  const marks = all.filter(({ model }) => model === mark.model);
  const [name, { drafts, catalog }] = [textAt(marks, ['name']), view];
  const [section, member] = mark.path;
  // The file's own models come first. A .rossystem's package may have another name than its system.
  const draft =
    drafts.find(({ model }) => model.name === name) ??
    drafts.find(({ model }) => section === 'systems' && own(model.systems, String(member))) ??
    drafts[0];
  return draft && { mark, marks, dialect, entry: draft.model, catalog };
}

/** What is written at a path, even if the model lacks it because the part around it is unfinished. */
export function textAt(marks: readonly Mark[], path: Path): string | undefined {
  return marks.find(
    (mark) => mark.role !== 'key' && mark.path.length === path.length && startsWith(mark.path, path),
  )?.word.text;
}

/** The system in which the mark stands. */
export function systemAt({ entry, mark }: Scene): FoundSystem {
  const name = String(mark.path[1]);
  return { entry, name, system: own(entry.systems, name) ?? {} };
}

export function graphAt(scene: Scene): Graph {
  return resolve(systemAt(scene), new Map(), scene.catalog);
}

/** What one of that system's nodes runs: the node in which the mark stands, unless another is named. */
export function artifactAt(scene: Scene, key = String(scene.mark.path[3])): FoundArtifact | undefined {
  const { entry, system } = systemAt(scene);
  const node = own(system.nodes, key);
  return (
    node &&
    artifactOfNode(node, { entry, system, arguments: bindArguments(system, new Map()) }, scene.catalog)
  );
}

/** The names of the packages that a model can refer to, its own first. */
export function packagesAt({ entry, catalog }: Scene): string[] {
  return [...new Set([entry.name, ...catalog.names(entry.ros)])];
}
