import type { Files } from '../../files.ts';
import type { Package } from '../../packages/find-packages.ts';
import { fileNameOf, foldersAround } from '../../paths.ts';
import { parseCmake, type Listfile, type Statement } from './parse-cmake.ts';

export function isListfile(path: string): boolean {
  return /(^|\/)CMakeLists\.txt$|\.cmake(\.in|\.em)?$/.test(path);
}

/** The CMake files of a repository, each parsed when it is first needed and warned about at most once. */
export class Listfiles {
  readonly #parsed = new Map<string, Listfile>();
  readonly #warned = new Set<string>();
  readonly #packageNames: ReadonlyMap<string, string>;
  #definers: Map<string, string[]> | undefined;

  constructor(
    readonly files: Files,
    readonly texts: ReadonlyMap<string, string>,
    packages: readonly Package[],
  ) {
    this.#packageNames = new Map(packages.map(({ folder, model }) => [folder, model.name]));
  }

  isPackage(folder: string): boolean {
    return this.#packageNames.has(folder);
  }

  statementsOf(path: string): readonly Statement[] {
    const { statements, fault } = this.#parse(path);
    if (fault) {
      const message = `not valid CMake: ${fault.message}`;
      this.warn(
        { file: path, ...fault },
        message,
        'what is built after this line may be missing until it is mended',
      );
    }
    return statements;
  }

  /** A function or macro from the .cmake files of a package that is one of `found`, or else of any package. */
  exported(name: string, found: ReadonlySet<string>): Statement | undefined {
    const paths = (this.#definers ??= this.#findDefiners()).get(name) ?? [];
    const path = paths.find((each) => found.has(this.#ownerOf(each) ?? '')) ?? paths[0];
    return path === undefined ? undefined : findDefinition(this.#parse(path).statements, name);
  }

  warn({ file, offset }: Pick<Statement, 'file' | 'offset'>, message: string, hint: string): void {
    if (this.#warned.has(file)) return;
    this.#warned.add(file);
    const whole = this.texts.get(file) ?? '';
    const before = whole.slice(0, offset).split('\n');
    const column = (before.at(-1) ?? '').length;
    const [text = ''] = whole.slice(offset - column).split('\n', 1);
    const at = {
      file: this.files.nameOf(file),
      line: before.length,
      column: column + 1,
      length: text.length - column,
      text,
    };
    this.files.report([{ rule: 'cmake', severity: 'warning', message, hint, at }]);
  }

  #parse(path: string): Listfile {
    const listfile = this.#parsed.get(path) ?? parseCmake(this.texts.get(path) ?? '', path);
    this.#parsed.set(path, listfile);
    return listfile;
  }

  #ownerOf(path: string): string | undefined {
    const folder = foldersAround(path).find((each) => this.isPackage(each));
    return folder === undefined ? undefined : this.#packageNames.get(folder);
  }

  #findDefiners(): Map<string, string[]> {
    const definers = new Map<string, string[]>();
    for (const [path, text] of this.texts) {
      if (!isListfile(path) || fileNameOf(path) === 'CMakeLists.txt' || !this.#ownerOf(path)) continue;
      for (const [, written = ''] of text.matchAll(/^[ \t]*(?:function|macro)[ \t]*\(\s*"?(\w+)/gim)) {
        const paths = definers.get(written.toLowerCase()) ?? [];
        if (paths.at(-1) !== path) paths.push(path);
        definers.set(written.toLowerCase(), paths);
      }
    }
    return definers;
  }
}

function findDefinition(statements: readonly Statement[], name: string): Statement | undefined {
  for (const statement of statements) {
    const isDefinition = statement.name === 'function' || statement.name === 'macro';
    if (isDefinition && statement.args[0]?.text.toLowerCase() === name) return statement;
    const inner = findDefinition(statement.body, name) ?? findDefinition(statement.clauses, name);
    if (inner) return inner;
  }
  return undefined;
}
