import { join, relative, sep } from 'node:path';
import { IGNORE_MARKERS, extract, visiblePaths, type KnownNodes } from '@roscatalog/extract';
import type { Catalog, SourceTree } from '@roscatalog/models';
import { folderTree, isInside, stampsBelow } from '@roscatalog/registry';
import { checkModel, withTexts, type Reading } from '@roscatalog/workspace';
import type { OpenFile } from './open-file.ts';

/** The files that extraction reads. Logs and recordings change all the time, and tell nothing. */
const TELLING =
  /\.(xml|ya?ml|py|[ch](c|h|pp|xx)?|msg|srv|action|launch|test|ros\w*|rol|tdl|uml|cmake|cfg|toml)$|CMakeLists\.txt$/i;

/** The packages and models in one of the user's folders. A package's code is read again only when it has changed. */
export class SourceFolder {
  #tree: SourceTree;
  #stamps: Map<string, string>;
  readonly #knownNodes: KnownNodes = new Map();
  readonly #readings = new Map<string, { inputs: unknown[]; reading: Promise<Reading> }>();

  constructor(
    readonly root: string,
    readonly depth: number,
    readonly grammars: string,
  ) {
    [this.#tree, this.#stamps] = this.#look();
  }

  /** With each open file as the editor has it. */
  whole(open: readonly OpenFile[], catalog: Catalog): Promise<Reading> {
    return this.#read('whole', open, [], catalog);
  }

  /** Without the open models, so that typing in them does not make it out of date. */
  background(open: readonly OpenFile[], catalog: Catalog): Promise<Reading> {
    const isModel = ({ kind }: OpenFile): boolean => kind === 'model' || kind === 'blank';
    const left = open.filter(isModel).map(({ path }) => this.#pathOf(path));
    return this.#read(
      'background',
      open.filter((file) => !isModel(file)),
      left,
      catalog,
    );
  }

  /** Says whether anything on disk has changed. */
  refresh(): boolean {
    const [tree, stamps] = this.#look();
    const changed = [...new Set([...stamps.keys(), ...this.#stamps.keys()])].filter(
      (path) => stamps.get(path) !== this.#stamps.get(path),
    );
    if (changed.length === 0) return false;
    [this.#tree, this.#stamps] = [tree, stamps];
    for (const folder of this.#knownNodes.keys())
      if (changed.some((path) => !folder || path.startsWith(`${folder}/`))) this.#knownNodes.delete(folder);
    return true;
  }

  #look(): [SourceTree, Map<string, string>] {
    const { tree } = folderTree(this.root, { depth: this.depth, markers: IGNORE_MARKERS });
    const telling = visiblePaths(tree.paths).filter((path) => TELLING.test(path));
    return [tree, new Map(telling.map((path) => [path, stampsBelow(join(this.root, path)).join()]))];
  }

  #read(purpose: string, open: readonly OpenFile[], left: string[], catalog: Catalog): Promise<Reading> {
    const unsaved = open.filter(({ path, kind }) => kind !== 'entry' && isInside(path, this.root));
    const inputs = [this.#tree, catalog, ...left, ...unsaved];
    const last = this.#readings.get(purpose);
    if (last?.inputs.length === inputs.length && last.inputs.every((each, index) => each === inputs[index]))
      return last.reading;
    const tree = withTexts(
      { ...this.#tree, paths: this.#tree.paths.filter((path) => !left.includes(path)) },
      new Map(unsaved.map(({ path, text }) => [this.#pathOf(path), text])),
    );
    const reading = readTree(this.root, tree, catalog, this.grammars, this.#knownNodes);
    this.#readings.set(purpose, { inputs, reading });
    return reading;
  }

  #pathOf(file: string): string {
    return relative(this.root, file).replaceAll(sep, '/');
  }
}

export function readTree(
  root: string,
  tree: SourceTree,
  catalog: Catalog,
  grammars: string,
  knownNodes?: KnownNodes,
): Promise<Reading> {
  const nameOf = (path: string): string => join(root, path);
  return extract(tree, { nameOf, grammars, knownNodes, models: { check: checkModel, catalog } });
}
