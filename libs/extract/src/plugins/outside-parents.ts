import type { CppClass } from '../cpp/classes.ts';
import { fieldOf } from '../evaluate/inspect.ts';
import type { Outside } from '../evaluate/outside.ts';
import { external, lastStep, type External, type Instance, type Value } from '../evaluate/values.ts';
import { isDescribedBase } from '../frameworks/index.ts';
import { dottedName } from '../frameworks/row-helpers.ts';
import { asWritten, isHarmless, noteUnread } from '../ros/handed-out.ts';
import type { Host } from './host-arguments.ts';
import { USUAL_KIND } from './host-calls.ts';
import { markedText } from './instance-names.ts';

/** The methods in which a plugin sets itself up. One that overrides them without calling its base's replaces them. */
const SETUP = /^(on_?)?(init(ialize)?|configure)$/i;

/** The usual getters and fields of a plugin's name. */
const OWN_NAME = /^(get_?(plugin_?)?name|(plugin_)?name_)$/i;

/** What one plugin takes from base classes that are in another repository. */
export class OutsideParents {
  /** The names of the methods that its code leaves to them. */
  readonly #called = new Set<string>();
  /** The plugin, if no row describes the class that it derives from. */
  #undescribed: Instance | undefined;

  /** `base` is as the plugin XML has it. */
  constructor(
    private readonly base: string,
    private readonly host: Host,
  ) {}

  watching(outside: Outside): Outside {
    return {
      ...outside,
      attribute: (owner, name) => outside.attribute(owner, name) ?? this.#guess(owner, name),
      callMethod: (receiver, name, call) => {
        const isFromCode = this.host.process.machine.stack.length > 0;
        if (isFromCode && receiver.kind === 'object' && receiver.class) this.#called.add(name);
        return outside.callMethod(receiver, name, call) ?? this.#guess(receiver, name);
      },
    };
  }

  /** Lets the rows of its base apply to it, whatever class stands between. */
  complete(self: Instance, type: CppClass): void {
    const base = dottedName(this.base);
    if (this.#holdsBase(type)) return;
    if (!self.externals.some(({ path }) => path === base)) self.externals.push(external(base));
    if (this.host.kind === USUAL_KIND || this.#between(type)) this.#undescribed = self;
    if (this.host.kind === USUAL_KIND)
      noteUnread(this.host.node, `it derives from ${this.base} of another repository`, type.declaration.site);
  }

  /** A base class that no row describes is taken to keep the plugin's name where such classes usually do. */
  #guess(receiver: Value, member: string): Value | undefined {
    const isName = receiver === this.#undescribed && OWN_NAME.test(member) && !fieldOf(receiver, member);
    return isName ? markedText('$(instance)') : undefined;
  }

  /** The class that stands between it and its base, if it has all of that class's ports and parameters. */
  inheritedFrom(type: CppClass): string | undefined {
    const parent = this.#between(type);
    if (!parent) return undefined;
    const { site } = type.declaration;
    const name = asWritten(parent.path, site);
    const replaces = (method: string): boolean => SETUP.test(method) && !this.#called.has(method);
    if (!type.lineage.some(({ declaration }) => declaration.methods.some(replaces))) return name;
    noteUnread(this.host.node, `it replaces a part of the set-up of ${name}, of another repository,`, site);
    return undefined;
  }

  #holdsBase({ lineage, externalBases }: CppClass): boolean {
    const wanted = lastStep(dottedName(this.base));
    return (
      externalBases.every(({ path }) => isHarmless(path)) || lineage.some(({ ownName }) => ownName === wanted)
    );
  }

  #between(type: CppClass): External | undefined {
    const isBase = ({ path }: External): boolean =>
      lastStep(path) === lastStep(dottedName(this.base)) || isDescribedBase(path, this.host.process.ros);
    if (this.#holdsBase(type) || type.externalBases.some(isBase)) return undefined;
    return type.externalBases.find(({ path }) => !isHarmless(path));
  }
}
