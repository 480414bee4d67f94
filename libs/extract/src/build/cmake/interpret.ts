import type { Package } from '../../packages/find-packages.ts';
import { folderOf, relativeTo } from '../../paths.ts';
import { inFolder, isInTestFolder, type TreeIndex } from '../tree-index.ts';
import { chooseBranch, isTestCommand } from './choose-branch.ts';
import { COMMANDS, guessCommand } from './commands/index.ts';
import { evaluateCondition } from './evaluate-condition.ts';
import { CMAKE_LIMITS, LimitPassed } from './limits.ts';
import type { Listfiles } from './listfiles.ts';
import { BUILD_ROOT, locationOf } from './locations.ts';
import { loopRounds } from './loop-rounds.ts';
import type { Statement } from './parse-cmake.ts';
import { State } from './state.ts';
import { splitAtKeywords } from './values.ts';

type Jump = 'break' | 'continue' | 'return' | undefined;

/** Follows a package's CMakeLists.txt as CMake would, but only takes notes: nothing is run or written. */
export function interpret(pkg: Package, tree: TreeIndex, listfiles: Listfiles): State {
  const state = new State(pkg, tree);
  new Interpreter(state, listfiles).runFolder(pkg.folder);
  return state;
}

class Interpreter {
  readonly #defined = new Map<string, Statement | undefined>();
  readonly #guarded = new Set<string>();
  #depth = 0;
  #current: Statement | undefined;

  constructor(
    readonly state: State,
    readonly listfiles: Listfiles,
  ) {}

  runFolder(folder: string): void {
    const { variables } = this.state;
    variables.set('CMAKE_CURRENT_SOURCE_DIR', locationOf(folder));
    variables.set('CMAKE_CURRENT_BINARY_DIR', `${BUILD_ROOT}/${folder}`);
    this.#runFile(inFolder(folder, 'CMakeLists.txt'));
  }

  #runFile(path: string): void {
    const { variables } = this.state;
    const statements = this.listfiles.statementsOf(path);
    const current = [
      ['CMAKE_CURRENT_LIST_FILE', locationOf(path)],
      ['CMAKE_CURRENT_LIST_DIR', locationOf(folderOf(path))],
    ] as const;
    const outer = current.map(([name]) => variables.get(name));
    for (const [name, value] of current) variables.set(name, value);
    if (this.#depth === 0) {
      this.#runTop(statements);
      return;
    }
    try {
      this.#withMacroArguments(undefined, () => this.#run(statements));
    } finally {
      current.forEach(([name], index) => {
        variables.set(name, outer[index]);
      });
    }
  }

  /** A limit ends one top-level command, and those after it still count while the budget lasts. */
  #runTop(statements: readonly Statement[]): void {
    for (const statement of statements) {
      const jump = this.#attempt(statement, () => this.#run([statement]));
      if (jump === 'return' || this.state.budget.isSpent) return;
    }
  }

  #attempt(statement: Statement, step: () => Jump): Jump {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof LimitPassed)) throw error;
      this.listfiles.warn(
        this.#current ?? statement,
        `this cannot be followed to its end, so some nodes may be missing: ${error.message}`,
        'look for a loop, a recursion or an include that never ends',
      );
      return undefined;
    }
  }

  #run(statements: readonly Statement[]): Jump {
    if (this.#depth >= CMAKE_LIMITS.depth)
      throw new LimitPassed(`calls and includes go more than ${CMAKE_LIMITS.depth} levels deep`);
    this.#depth++;
    try {
      for (const statement of statements) {
        const jump = this.#runStatement(statement);
        if (jump) return jump;
      }
      return undefined;
    } finally {
      this.#depth--;
    }
  }

  #runStatement(statement: Statement): Jump {
    const { state } = this;
    const { name } = statement;
    this.#current = statement;
    state.budget.spendCommand();
    switch (name) {
      case 'if':
        return this.#run(chooseBranch(statement, state));
      case 'while':
        return this.#runLoop(statement, this.#whileRounds(statement));
      case 'foreach':
        return this.#runLoop(statement, loopRounds(this.#argsOf(statement), state.variables));
      case 'block':
        return state.variables.inNewScope(() => this.#propagating(statement, this.#run(statement.body)));
      case 'return':
        return this.#propagating(statement, name);
      case 'break':
      case 'continue':
        return name;
      case 'include_guard':
        if (this.#guarded.has(statement.file)) return 'return';
        this.#guarded.add(statement.file);
        return undefined;
      case 'function':
      case 'macro':
        this.#defined.set(this.#argsOf(statement)[0]?.toLowerCase() ?? '', statement);
        return undefined;
      case 'include':
        this.#include(this.#argsOf(statement)[0] ?? '');
        return undefined;
      case 'add_subdirectory':
        this.#addSubdirectory(this.#argsOf(statement)[0] ?? '');
        return undefined;
      default:
        return this.#runCommand(statement);
    }
  }

  #runCommand(statement: Statement): Jump {
    const { name } = statement;
    const known = COMMANDS.get(name);
    if (!known && isTestCommand(name)) return undefined;
    if (!known && !this.#defined.has(name))
      this.#defined.set(name, this.listfiles.exported(name, this.state.found));
    const definition = known ? undefined : this.#defined.get(name);
    if (definition) return this.#call(definition, this.#argsOf(statement));
    (known ?? guessCommand(name))?.(this.#argsOf(statement), this.state);
    return undefined;
  }

  #call(definition: Statement, args: readonly string[]): Jump {
    const { variables, targets, wrappings, budget } = this.state;
    const parameters = definition.args.slice(1).map(({ text }) => text);
    budget.spend((parameters.length + args.length) * 20);
    const bound = new Map([
      ['ARGC', String(args.length)],
      ['ARGV', args.join(';')],
      ['ARGN', args.slice(parameters.length).join(';')],
      ...args.map((arg, index) => [`ARGV${index}`, arg] as const),
      ...parameters.map((name, index) => [name, args[index] ?? ''] as const),
    ]);
    const known = targets.size;
    let jump: Jump;
    if (definition.name === 'macro') jump = this.#withMacroArguments(bound, () => this.#run(definition.body));
    else {
      variables.inNewScope(() => {
        for (const [name, value] of bound) variables.set(name, value);
        variables.set('CMAKE_CURRENT_FUNCTION_LIST_DIR', locationOf(folderOf(definition.file)));
        this.#withMacroArguments(undefined, () => this.#run(definition.body));
      });
    }
    if (targets.size > known)
      for (const target of [...targets.keys()].slice(known)) wrappings.push({ args, target });
    return jump;
  }

  #runLoop(statement: Statement, rounds: Iterable<[string, string | undefined][]>): Jump {
    const { variables, budget } = this.state;
    const outer = new Map<string, string | undefined>();
    let [count, jump]: [number, Jump] = [0, undefined];
    for (const round of rounds) {
      this.#current = statement;
      if (++count > CMAKE_LIMITS.rounds)
        throw new LimitPassed(`a loop runs more than ${CMAKE_LIMITS.rounds} times`);
      budget.spendCommand();
      budget.spend(round.length * 20);
      for (const [name, value] of round) {
        if (!outer.has(name)) outer.set(name, variables.get(name));
        variables.set(name, value);
      }
      jump = this.#run(statement.body);
      if (jump === 'break' || jump === 'return') break;
    }
    for (const [name, value] of outer) variables.set(name, value);
    return jump === 'return' ? jump : undefined;
  }

  *#whileRounds({ args }: Statement): Generator<[]> {
    for (;;) {
      const { holds, isCertain } = evaluateCondition(this.state.variables.expand(args), this.state);
      if (!holds || !isCertain) return;
      yield [];
    }
  }

  #include(written: string): void {
    const { state } = this;
    const modules = state.variables.items('CMAKE_MODULE_PATH').map((folder) => `${folder}/${written}.cmake`);
    const path = [...modules, written].map((each) => state.fileAt(each)).find(Boolean);
    if (path) this.#runFile(path);
  }

  /** A package inside another is read in its own right. */
  #addSubdirectory(written: string): void {
    const { state } = this;
    const path = state.fileAt(`${written}/CMakeLists.txt`);
    if (
      !path ||
      this.listfiles.isPackage(folderOf(path)) ||
      isInTestFolder(relativeTo(state.pkg.folder, path))
    )
      return;
    state.variables.inNewScope(() => {
      this.runFolder(folderOf(path));
    });
  }

  #propagating(statement: Statement, jump: Jump): Jump {
    const { variables } = this.state;
    for (const name of splitAtKeywords(this.#argsOf(statement), ['PROPAGATE']).after('PROPAGATE'))
      variables.setInParent(name, variables.get(name));
    return jump;
  }

  #withMacroArguments(bound: ReadonlyMap<string, string> | undefined, run: () => Jump): Jump {
    const { variables } = this.state;
    const outer = variables.macroArguments;
    variables.macroArguments = bound;
    try {
      return run();
    } finally {
      variables.macroArguments = outer;
    }
  }

  #argsOf({ args }: Statement): string[] {
    return this.state.variables.expand(args).map(({ text }) => text);
  }
}
