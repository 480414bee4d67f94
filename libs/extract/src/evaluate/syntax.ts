import type { Site } from './values.ts';

/** A text that was parsed: a file, or a part of one that starts at `firstLine`. */
export class Origin {
  #lineEnds: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly firstLine = 1,
  ) {}

  /** What the parser is given in its place. It has the same length. */
  get forParser(): string {
    return this.text;
  }

  siteAt(offset: number): Site {
    const ends = (this.#lineEnds ??= lineEndsOf(this.text));
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? Infinity) < offset) low = middle + 1;
      else high = middle;
    }
    return { path: this.path, line: this.firstLine + low };
  }
}

function lineEndsOf(text: string): number[] {
  const ends: number[] = [];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends.push(at);
  return ends;
}

const NO_CHILDREN: readonly Syntax[] = [];

/** A node of a syntax tree, copied out of the parser's memory, where each look at it is slow. */
export class Syntax {
  constructor(
    readonly type: string,
    /** Its role in its parent. */
    readonly field: string | undefined,
    readonly origin: Origin,
    readonly start: number,
    readonly end: number,
    readonly children: readonly Syntax[] = NO_CHILDREN,
  ) {}

  get text(): string {
    return this.origin.text.slice(this.start, this.end);
  }

  get site(): Site {
    return this.origin.siteAt(this.start);
  }

  child(field: string): Syntax | undefined {
    const { children } = this;
    // This is called too often to make a function for `find`.
    for (let index = 0; index < children.length; index++)
      if (children[index]?.field === field) return children[index];
    return undefined;
  }

  all(field: string): Syntax[] {
    return this.children.filter((child) => child.field === field);
  }

  ofType(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }
}
