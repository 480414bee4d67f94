import { groupBy } from '@roscatalog/models';
import type { Parse } from '../evaluate/parsers.ts';
import type { Reach } from '../evaluate/reach.ts';
import type { Sources } from '../evaluate/sources.ts';
import { Origin, type Syntax } from '../evaluate/syntax.ts';
import type { Site } from '../evaluate/values.ts';
import { folderOf, nearestTo } from '../paths.ts';
import type { Statement } from '../evaluate/control.ts';
import type { PythonFrame } from './context.ts';
import { pythonReach } from './leads.ts';
import { compileBlock } from './statements.ts';

/** A repository's Python files. Each is parsed once, for all the programs that import it. */
export class Scripts {
  /** Where each file that has been parsed has its first syntax error, if it has any. */
  readonly faults = new Map<string, Site>();
  #reach: Reach | undefined;
  readonly #compiled = new Map<string, Statement<PythonFrame>>();
  /** By the last step of their dotted names. */
  readonly #modules: Map<string, string[]>;

  constructor(
    readonly sources: Sources,
    private readonly parse: Parse,
    private readonly paths: readonly string[],
    /** Finds the calls that matter. */
    private readonly goal: RegExp,
  ) {
    this.#modules = groupBy(
      paths.filter((path) => path.endsWith('.py')),
      (path) => moduleNameOf(path).split('/').at(-1) ?? '',
    );
  }

  get reach(): Reach {
    return (this.#reach ??= pythonReach(
      this.paths.flatMap((path) => this.sources.texts.get(path) ?? []),
      this.goal,
    ));
  }

  code(path: string): Statement<PythonFrame> {
    let code = this.#compiled.get(path);
    if (!code) {
      const text = (this.sources.text(path) ?? '').replace(/\r\n?/g, '\n');
      const root = this.sources.parse(this.parse, new Origin(path, text));
      const fault = root && firstFault(root);
      if (fault) this.faults.set(path, fault.site);
      this.#compiled.set(path, (code = compileBlock(root)));
    }
    return code;
  }

  /** A text that a program hands to `eval`. Undefined unless it is one expression. */
  expression(text: string, path: string): Syntax | undefined {
    const root = this.parse(new Origin(path, `(${text}\n)`));
    const [only, more] = root && !firstFault(root) ? root.children : [];
    return more ? undefined : only?.type === 'expression_statement' ? only.children[0] : only;
  }

  /** The module or package at a path without `.py`. */
  at(name: string): string | undefined {
    return this.#candidates(name).find((path) => moduleNameOf(path) === name);
  }

  /**
   * The file that an absolute import means. The search path is not known, so a module counts as importable
   * from beside the importer, or from any folder that is not itself a package.
   */
  find(dotted: string, importer: string): string | undefined {
    const name = dotted.replaceAll('.', '/');
    const [top = ''] = name.split('/');
    const rootOf = (path: string): string => moduleNameOf(path).slice(0, -name.length);
    const importable = this.#candidates(name).filter((path) => {
      if (path === importer || !`/${moduleNameOf(path)}`.endsWith(`/${name}`)) return false;
      const root = rootOf(path).slice(0, -1);
      const isOfPackage = name.includes('/') || path.endsWith('/__init__.py');
      return root === folderOf(importer) || (isOfPackage && (!this.at(root) || root.endsWith(top)));
    });
    // A ROS package's folder often has the name of the Python package in it, but has no __init__.py.
    const regular = importable.filter((path) => this.at(rootOf(path) + top));
    return nearestTo(importer, regular.length > 0 ? regular : importable);
  }

  #candidates(name: string): string[] {
    return this.#modules.get(name.slice(name.lastIndexOf('/') + 1)) ?? [];
  }
}

function moduleNameOf(path: string): string {
  return path.replace(/(\/__init__)?\.py$/, '');
}

function firstFault(node: Syntax): Syntax | undefined {
  if (node.type === 'ERROR') return node;
  for (const child of node.children) {
    const fault = firstFault(child);
    if (fault) return fault;
  }
  return undefined;
}
