import type { Package } from '../../packages/find-packages.ts';
import type { Build } from '../build.ts';
import type { TreeIndex } from '../tree-index.ts';
import { Budget } from './limits.ts';
import { absolute, locationOf, treePathOf } from './locations.ts';
import { initialVariables } from './platform.ts';
import { Variables } from './variables.ts';

export interface CmakeTarget {
  kind: 'executable' | 'library';
  /** The files of the tree, without those that are generated or missing. */
  sources: Set<string>;
  /** The names of what it links, or takes objects from. */
  links: Set<string>;
  properties: Map<string, string>;
  definitions: Map<string, string>;
  /** ament_auto links an executable with each library that it made. */
  isAuto: boolean;
}

export interface InstalledFile {
  name: string;
  path: string;
  /** It came with a whole folder, so it is a program only if it starts with `#!`. */
  needsShebang: boolean;
}

/** A call of a macro that may wrap a nodelet in an executable. */
export interface Wrapping {
  args: readonly string[];
  /** The target that it made. Undefined if the macro is defined outside the repository. */
  target?: string;
}

/** What is known of one package part of the way through its CMake files. */
export class State {
  readonly budget = new Budget();
  readonly variables: Variables;
  readonly targets = new Map<string, CmakeTarget>();
  readonly aliases = new Map<string, string>();
  readonly definitions = new Map<string, string>();
  readonly globalProperties = new Map<string, string>();
  readonly components: { className: string; library: string; executable?: string | undefined }[] = [];
  readonly installed: InstalledFile[] = [];
  readonly wrappings: Wrapping[] = [];
  readonly pluginFiles: string[] = [];
  /** The .msg, .srv and .action files that it makes types of. Undefined stands for one that was not found. */
  readonly interfaceFiles: (string | undefined)[] = [];
  readonly setupFiles: string[] = [];
  readonly parameterLibraries: Build['parameterLibraries'] = [];
  readonly reconfigureFiles: Build['reconfigureFiles'] = [];
  readonly descriptions: Build['descriptions'] = [];
  /** What `find_package` was asked for. */
  readonly found = new Set<string>();

  constructor(
    readonly pkg: Package,
    readonly tree: TreeIndex,
  ) {
    const initial = initialVariables(pkg.model, locationOf(pkg.folder));
    this.variables = new Variables(initial, pkg.model.ros, this.budget);
  }

  /** The absolute form of a path that is relative to the current source folder. */
  locate(path: string): string {
    return absolute(this.variables.get('CMAKE_CURRENT_SOURCE_DIR') ?? '', path);
  }

  fileAt(written: string): string | undefined {
    const path = treePathOf(this.locate(written));
    return path !== undefined && this.tree.isFile(path) ? path : undefined;
  }

  filesUnder(written: string): string[] {
    const folder = treePathOf(this.locate(written));
    const paths = folder === undefined ? [] : this.tree.filesUnder(folder);
    this.budget.spend(paths.length * 50);
    return paths;
  }

  target(name: string): CmakeTarget | undefined {
    return this.targets.get(this.aliases.get(name) ?? name);
  }
}

export type Command = (args: string[], state: State) => void;
export type Commands = Record<string, Command>;
