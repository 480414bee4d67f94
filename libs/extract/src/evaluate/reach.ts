/** A stretch of code that a name stands for, such as a function's body. */
export type Passage = [name: string, code: string];

/** How to look into the code of one language. */
export interface Reading {
  /** Finds the calls that matter. */
  goal: RegExp;
  /** The names of what the code may call or make. */
  mentionsIn: (code: string) => string[];
}

/** A passage, which is looked into when it is first needed. */
class Lead {
  #mentions: string[] | undefined;
  #isGoal: boolean | undefined;

  constructor(
    readonly code: string,
    private readonly reading: Reading,
  ) {}

  get isGoal(): boolean {
    return (this.#isGoal ??= this.reading.goal.test(this.code));
  }

  get mentions(): string[] {
    return (this.#mentions ??= [...new Set(this.reading.mentionsIn(this.code))]);
  }
}

/** The passages of some files, by their names. */
export type Leads = ReadonlyMap<string, readonly Lead[]>;

export function leadsOf(passages: readonly Passage[], reading: Reading): Leads {
  const leads = new Map<string, Lead[]>();
  for (const [name, code] of passages) {
    const same = leads.get(name) ?? [];
    same.push(new Lead(code, reading));
    leads.set(name, same);
  }
  return leads;
}

/**
 * Tells from names alone, without parsing, which code can lead to a call that matters. All functions of one name
 * count as one, so it errs towards yes. Most of a robot's code is mathematics, which this keeps from being read.
 */
export class Reach {
  readonly #leadsOn = new Map<string, boolean>();

  constructor(
    private readonly visible: readonly Leads[],
    private readonly reading: Reading,
  ) {}

  /** Whether the functions of this name are known, and all lead nowhere. */
  isDeadEnd(name: string): boolean {
    return !this.#search(name) && this.visible.some((leads) => leads.has(name));
  }

  /** The same for a piece of code. */
  holdsOnlyDeadEnds(code: string): boolean {
    const { isGoal, mentions } = new Lead(code, this.reading);
    return !isGoal && !mentions.some((name) => this.#search(name));
  }

  codeOf(name: string): string[] {
    return this.#named(name).map(({ code }) => code);
  }

  #search(start: string): boolean {
    const known = this.#leadsOn.get(start);
    if (known !== undefined) return known;
    const callers = new Map<string, string | undefined>([[start, undefined]]);
    for (const name of callers.keys()) {
      const leads = this.#named(name);
      if (this.#leadsOn.get(name) ?? leads.some(({ isGoal }) => isGoal)) {
        for (let each: string | undefined = name; each; each = callers.get(each))
          this.#leadsOn.set(each, true);
        return true;
      }
      for (const { mentions } of leads)
        for (const next of mentions)
          if (!callers.has(next) && this.#leadsOn.get(next) !== false) callers.set(next, name);
    }
    for (const name of callers.keys()) this.#leadsOn.set(name, false);
    return false;
  }

  #named(name: string): readonly Lead[] {
    return this.visible.reduce<readonly Lead[]>((all, leads) => {
      const some = leads.get(name);
      return some ? all.concat(some) : all;
    }, []);
  }
}
