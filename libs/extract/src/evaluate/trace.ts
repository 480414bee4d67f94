import { LIMITS } from '@roscatalog/models';
import type { Site } from './values.ts';

/** Why code is not followed, in the words of the trace. */
export const SKIPS = {
  deadEnd: 'dead end: by its names, it leads to no port or parameter',
  idle: 'idle: its earlier runs found nothing',
  recursion: 'recursion: it is running already',
  nesting: `nesting: calls are ${LIMITS.nesting} deep`,
  patience: 'patience: it went on too long, so one round with unknown values stands for the others',
  stepLimit: `step limit: ${LIMITS.evaluationSteps} steps are used up`,
  tooLarge: 'too large: the code or a value is too deeply nested or too long',
  noDefinition: 'no definition: the repository declares it, but no body was found',
  outside: 'outside code: it is not in the repository, and no library row describes it',
  handedOut: 'handed to outside code: it gets the node, and may give it more ports and parameters',
} as const;

export interface TraceEvent {
  /** How many calls it is inside. */
  depth: number;
  verb: 'follows' | 'finds' | 'skips';
  subject: string;
  site: Site;
  reason?: keyof typeof SKIPS | undefined;
}

/** What the evaluator did for one executable, script, component or plugin. */
export interface ProgramTrace {
  name: string;
  site: Site;
  steps: number;
  events: TraceEvent[];
}

/**
 * Records what one machine follows and skips. An event that repeats is recorded once, and a call that repeats only
 * where something new happens inside it. A machine has no `Trace` unless one is asked for.
 */
export class Trace {
  readonly events: TraceEvent[] = [];
  readonly #seen = new Set<string>();
  readonly #followed = new Set<string>();
  readonly #calls: TraceEvent[] = [];
  /** How many of the open calls are among the events. */
  #recorded = 0;
  #lastCall: TraceEvent | undefined;

  constructor(private readonly entry: Site) {}

  enter(subject: string, site: Site): void {
    this.#followed.add(`${site.path}:${site.line}`);
    this.#lastCall = this.#event('follows', subject, site);
    const isNew = this.#record(this.#lastCall);
    this.#calls.push(this.#lastCall);
    if (isNew) this.#recorded = this.#calls.length;
  }

  leave(): void {
    this.#calls.pop();
    this.#recorded = Math.min(this.#recorded, this.#calls.length);
  }

  find(subject: string, site: Site): void {
    this.#record(this.#event('finds', subject, site));
  }

  /** Without a place, it has that of the function that it is in. */
  skip(reason: keyof typeof SKIPS, subject: string, site?: Site): void {
    this.#record({ ...this.#event('skips', subject, site), reason });
  }

  /** A function that is a dead end may still have been followed, from a call that gave it a name. */
  skipCallback(name: string, site: Site | undefined): void {
    if (!site || !this.#followed.has(`${site.path}:${site.line}`)) this.skip('deadEnd', name, site);
  }

  /** The evaluation has ended early, at or after the last call. */
  stop(reason: 'stepLimit' | 'tooLarge'): void {
    this.skip(reason, 'the rest of the program', this.#lastCall?.site);
  }

  #event(verb: TraceEvent['verb'], subject: string, site: Site | undefined): TraceEvent {
    const { path, line } = site ?? this.#calls.at(-1)?.site ?? this.entry;
    return { depth: this.#calls.length, verb, subject: subject, site: { path, line } };
  }

  #record(event: TraceEvent): boolean {
    const key = JSON.stringify({ ...event, depth: 0 });
    if (this.#seen.has(key)) return false;
    this.#seen.add(key);
    this.events.push(...this.#calls.slice(this.#recorded), event);
    this.#recorded = this.#calls.length;
    return true;
  }
}
