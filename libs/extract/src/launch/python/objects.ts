import { lastStep, list, type Call, type Instance, type Site, type Value } from '../../evaluate/values.ts';

/** An object of one of launch's classes, which is known by the call that made it. */
export class Made {
  /** What a launch description holds, with what has been added to it since. */
  readonly entities = list([]);

  constructor(
    readonly type: string,
    readonly call: Call,
  ) {
    const given = type === 'LaunchDescription' ? this.arg('initial_entities', 0) : undefined;
    if (given) this.entities.items = given.kind === 'list' && !given.isOpen ? [...given.items] : [given];
  }

  get site(): Site {
    return this.call.site;
  }

  /** Undefined if it is not given, or is None. */
  arg(name: string, position?: number): Value | undefined {
    const value =
      this.call.named?.get(name) ?? (position === undefined ? undefined : this.call.args[position]);
    return value?.kind === 'none' ? undefined : value;
  }
}

/** The objects of one run of a launch file. */
export class Objects {
  #count = 0;
  readonly #made = new WeakMap<Value, Made>();
  /** Those that are made or added under a condition that is not known. */
  readonly uncertain = new WeakSet<Value>();

  add(object: Instance, type: string, call: Call): Instance {
    object.isTrue = true;
    object.identity = this.#count++;
    this.#made.set(object, new Made(lastStep(type), call));
    return object;
  }

  of(value: Value | undefined): Made | undefined {
    return value && this.#made.get(value);
  }
}

/** The arguments that any object was made with, whether or not its class is known. */
export function madeWith(value: Value): Made | undefined {
  return value.kind === 'object' && value.call ? new Made('', value.call) : undefined;
}
