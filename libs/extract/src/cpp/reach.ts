import { LIMITS, groupBy } from '@roscatalog/models';
import { stripComments } from './text/lexing.ts';
import { withoutLogging } from './text/logging.ts';
import { passagesOf } from './text/passages.ts';

/** What may be called, or made. A variable starts in lower case, and a pointer to a type makes nothing. */
const MENTION = /\b(?:\w+(?=\s*\(|<)|(?:[A-Z]\w*|(?<=::)\w+)\b(?!::|\s*[&*]))/g;
/** Pointers, messages, and the standard library's functions and methods. */
const HARMLESS =
  /_(?:ptr|cast)<[\w\s:]*|\b(?:std|msg)::(?!\w+_(?:ptr|cast)<)[\w:]+|\.(?:get|reset|resize|clear|insert|erase|find|begin|end)\(/g;

/** Code of this length that branches and holds no text only calculates. */
const LONG = 500;

/** A passage, which is looked into when it is first needed. */
class Lead {
  #mentions: string[] | undefined;
  #isGoal: boolean | undefined;

  constructor(
    readonly code: string,
    private readonly goal: RegExp,
  ) {}

  get isGoal(): boolean {
    return (this.#isGoal ??= this.goal.test(this.code));
  }

  get mentions(): string[] {
    return (this.#mentions ??= [...new Set(withoutLogging(this.code).replace(HARMLESS, ' ').match(MENTION))]);
  }
}

/** The passages of some files, by their names. */
export type Leads = ReadonlyMap<string, readonly Lead[]>;

/** `goal` finds the calls that matter. */
export function leadsIn(texts: readonly string[], goal: RegExp): Leads {
  const passages = texts
    .filter(({ length }) => length <= LIMITS.sourceCharacters)
    .flatMap((text) => passagesOf(stripComments(text)));
  return new Map(
    [...groupBy(passages, ([name]) => name)].map(([name, same]) => [
      name,
      same.map(([, code]) => new Lead(code, goal)),
    ]),
  );
}

/**
 * Tells from names alone, without parsing, which code can lead to a call that matters. All functions of one name
 * count as one, so it errs towards yes. Most of a robot's code is mathematics, which this keeps from being read.
 */
export class Reach {
  readonly #leadsOn = new Map<string, boolean>();

  constructor(
    private readonly visible: readonly Leads[],
    private readonly goal: RegExp,
  ) {}

  /** Whether the functions of this name are known, and all lead nowhere. */
  isDeadEnd(name: string): boolean {
    return !this.#search(name) && this.visible.some((leads) => leads.has(name));
  }

  /** The same for a piece of code. */
  holdsOnlyDeadEnds(code: string): boolean {
    const { isGoal, mentions } = new Lead(code, this.goal);
    return !isGoal && !mentions.some((name) => this.#search(name));
  }

  /** Whether some function of this name loops or is long, and none holds a text. */
  onlyCalculates(name: string): boolean {
    const bodies = this.#named(name).map(({ code }) => withoutLogging(code));
    return (
      bodies.every((code) => !code.includes('"')) &&
      bodies.some((code) => /\b(for|while)\b/.test(code) || (code.length > LONG && /\bif\b/.test(code)))
    );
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
      for (const next of leads.flatMap(({ mentions }) => mentions))
        if (!callers.has(next) && this.#leadsOn.get(next) !== false) callers.set(next, name);
    }
    for (const name of callers.keys()) this.#leadsOn.set(name, false);
    return false;
  }

  #named(name: string): Lead[] {
    return this.visible.flatMap((leads) => leads.get(name) ?? []);
  }
}
