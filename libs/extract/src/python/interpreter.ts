import { LIMITS } from '@roscatalog/models';
import type { Machine } from '../evaluate/machine.ts';
import { mathematicalConstant } from '../evaluate/mathematics.ts';
import { likeliest, type Outside } from '../evaluate/outside.ts';
import { Scope } from '../evaluate/scope.ts';
import { UNKNOWN, external, instanceOf, text, type Instance, type Value } from '../evaluate/values.ts';
import { fileNameOf, folderOf, foldersAround } from '../paths.ts';
import { builtin } from './builtins.ts';
import { frameIn } from './context.ts';
import type { Inputs } from './inputs.ts';
import type { Scripts } from './scripts.ts';

export interface Module {
  path: string;
  globals: Scope;
  /** The module as a value. */
  object: Instance;
  /** The outside modules that it imports everything from. */
  starred: string[];
}

/** One Python process while it is followed. */
export class Interpreter {
  readonly #byPath = new Map<string, Module>();
  readonly #byObject = new Map<Value, Module>();
  #depth = 0;

  constructor(
    readonly machine: Machine,
    readonly outside: Outside,
    readonly scripts: Scripts,
    readonly inputs?: Inputs,
  ) {}

  /** Runs a file's top level, the first time that it is asked for. */
  load(path: string, name = 'module'): Module {
    const known = this.#byPath.get(path);
    if (known) return known;
    const globals = new Scope();
    globals.cells.set('__name__', { value: text(name) });
    const module: Module = { path, globals, object: { ...instanceOf(), fields: globals.cells }, starred: [] };
    this.#byPath.set(path, module);
    this.#byObject.set(module.object, module);
    if (this.#depth++ < LIMITS.nesting)
      this.machine.once(() =>
        this.scripts.code(path)(frameIn({ interpreter: this, module, locals: globals }, globals)),
      );
    this.#depth--;
    return module;
  }

  moduleOf(value: Value): Module | undefined {
    return this.#byObject.get(value);
  }

  /** A module of the repository, or else the name of one outside. `dotted` starts with dots if it is relative. */
  import(dotted: string, importer: string): Value {
    const dots = /^\.*/.exec(dotted)?.[0].length ?? 0;
    if (dots === 0) {
      const path = this.outside.describes(dotted)
        ? undefined
        : (this.scripts.find(dotted, importer) ?? this.outside.moduleOnPath?.(dotted));
      return path === undefined ? external(dotted) : this.load(path).object;
    }
    const steps = [foldersAround(importer)[dots - 1] ?? '', ...dotted.slice(dots).split('.')];
    const path = this.scripts.at(steps.filter(Boolean).join('/'));
    return path === undefined ? UNKNOWN : this.load(path).object;
  }

  /** A name in a module: its own, one of its submodules, or one that a `*` import may have brought. */
  member(module: Module, name: string): Value | undefined {
    const own = module.globals.cells.get(name)?.value;
    if (own) return own;
    const inner = module.path.endsWith('/__init__.py')
      ? this.scripts.at(`${folderOf(module.path)}/${name}`)
      : undefined;
    if (inner !== undefined) return this.load(inner).object;
    // The build puts a package's types in the place of such a stub.
    const types = /(\w+)\/(msg|srv|action)\/__init__\.py$/.exec(module.path);
    if (types) return external([...types.slice(1), name].join('.'));
    // The build adds these modules to a package.
    const isGenerated =
      module.path.endsWith('/__init__.py') && /^(msg|srv|action|cfg|\w+_param(eter)?s)$/.test(name);
    return isGenerated ? external(`${fileNameOf(folderOf(module.path))}.${name}`) : undefined;
  }

  /** What a name means that no scope has. */
  undeclared(module: Module, name: string): Value {
    const known = builtin(name);
    if (known) return known;
    if (this.outside.hasBuiltin?.(name)) return external(name);
    if (name === '__file__') return this.outside.placeOf?.(module.path) ?? UNKNOWN;
    const paths = module.starred.map((each) => `${each}.${name}`);
    const messages = paths.filter((path) => /\.(msg|srv|action)\./.test(path));
    const path =
      paths.find((each) => this.outside.describes(each) || mathematicalConstant(each)) ??
      likeliest(messages.length > 0 && /^[A-Z]/.test(name) ? messages : paths, this.outside);
    return path === undefined ? UNKNOWN : this.foreign(path);
  }

  foreign(path: string): Value {
    return mathematicalConstant(path) ?? this.outside.constant(path) ?? external(path);
  }
}
