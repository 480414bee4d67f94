/** The longest time that can be shown, at the fastest rate that rosbridge is asked for, with room to spare. */
export const MOST_SAMPLES = 8192;

export interface Sample<T> {
  time: number;
  value: T;
}

/** The stretch of time that is shown, in seconds since the page was opened. */
export interface Span {
  from: number;
  to: number;
}

export function now(): number {
  return performance.now() / 1000;
}

/** The latest samples, in a ring. Each value holds until the next. */
export class History<T> {
  readonly #ring: Sample<T>[] = [];
  #added = 0;

  add(time: number, value: T): void {
    this.#ring[this.#added++ % MOST_SAMPLES] = { time, value };
  }

  get latest(): T | undefined {
    return this.#ring[(this.#added - 1) % MOST_SAMPLES]?.value;
  }

  /** Oldest first. The one that holds at the span's start is moved there. */
  within({ from, to }: Span): Sample<T>[] {
    const samples: Sample<T>[] = [];
    for (let back = 1; back <= this.#ring.length; back++) {
      const sample = this.#ring[(this.#added - back) % MOST_SAMPLES];
      if (!sample || sample.time > to) continue;
      samples.push({ time: Math.max(from, sample.time), value: sample.value });
      if (sample.time <= from) break;
    }
    return samples.reverse();
  }
}
