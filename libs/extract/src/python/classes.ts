import { LIMITS } from '@roscatalog/models';
import type { Scope } from '../evaluate/scope.ts';
import {
  instanceOf,
  copyWith,
  type Call,
  type Callable,
  type Class,
  type External,
  type Instance,
  type Value,
} from '../evaluate/values.ts';
import type { Interpreter } from './interpreter.ts';

export class PythonClass implements Class {
  readonly kind = 'class';
  /** Itself, then the classes that it derives from, in the order in which a name is sought. */
  readonly lineage: PythonClass[];
  readonly externalBases: External[];
  /** The names that its body annotates, which a dataclass or named tuple takes as arguments. */
  readonly annotated: string[] = [];

  constructor(
    readonly name: string,
    readonly bases: readonly Value[],
    readonly members: Scope,
  ) {
    const inherited = bases.flatMap((base) => (base instanceof PythonClass ? base.lineage : []));
    this.lineage = [this, ...inherited.filter((each, index) => inherited.lastIndexOf(each) === index)].slice(
      0,
      LIMITS.nesting,
    );
    this.externalBases = this.lineage.flatMap((each) =>
      each.bases.filter((base) => base.kind === 'external'),
    );
  }

  /** The fields of a dataclass or named tuple, in order. */
  get fieldNames(): string[] {
    return this.lineage.toReversed().flatMap(({ annotated }) => annotated);
  }

  /** With `after`, only in the classes that follow that one, as `super()` seeks. */
  find(name: string, after?: PythonClass): Value | undefined {
    for (const { members } of this.lineage.slice(after ? this.lineage.indexOf(after) + 1 : 0)) {
      const value = members.cells.get(name)?.value;
      if (value) return value;
    }
    return undefined;
  }

  /** Any method may be called by a base class from outside, or found by its name. */
  methodsOf(self: Instance): Callable[] {
    const names = new Set(this.lineage.flatMap(({ members }) => [...members.cells.keys()]));
    return [...names].flatMap((name) => {
      const method = name.startsWith('__') ? undefined : this.find(name);
      return (method?.kind === 'function' && method.bind?.(self)) || [];
    });
  }

  instantiate(call: Call, interpreter: Interpreter): Instance {
    const self = copyWith(instanceOf(this), { externals: this.externalBases, call });
    const allocator = this.find('__new__');
    if (allocator?.kind === 'function') allocator.bind?.(this).run(call);
    interpreter.machine.addObject(self);
    this.initialize(self, call, interpreter);
    return self;
  }

  initialize(self: Instance, call: Call, { outside }: Interpreter, after?: PythonClass): void {
    const constructor = this.find('__init__', after);
    if (constructor?.kind === 'function') {
      constructor.bind?.(self).run(call);
      return;
    }
    for (const base of this.externalBases) if (outside.call(base, call, self)) return;
    for (const [index, name] of after ? [] : this.fieldNames.entries()) {
      const value = call.named?.get(name) ?? call.args[index];
      if (value) self.fields.set(name, { value });
    }
  }
}
