import type { Location } from './finding.ts';

/** The keys and indexes that lead to one part of an entry. */
export type Path = readonly (string | number)[];

/** Ends a path that means the name under which a part stands, rather than the part. */
export const KEY = '\u0001';

/** Where the parts of a model were written, perhaps in several files. */
export class Places {
  readonly #locations = new Map<string, Location>();

  /** The first place given for a path stands, as the first definition of a part does. */
  set(path: Path, location: Location): void {
    const key = keyOf(path);
    if (!this.#locations.has(key)) this.#locations.set(key, location);
  }

  /** The place of the part, or else of the nearest part around it. */
  find(path: Path): Location | undefined {
    for (let length = path.length; length >= 0; length--) {
      const location = this.#locations.get(keyOf(path.slice(0, length)));
      if (location) return location;
    }
    return undefined;
  }

  /** The places of one part, by their paths inside it. */
  below(path: Path): Places {
    const [part, prefix] = [new Places(), keyOf(path)];
    for (const [key, location] of this.#locations) {
      if (`${key}\0`.startsWith(`${prefix}\0`)) part.#locations.set(key.slice(prefix.length), location);
    }
    return part;
  }

  /** The same parts, each at another place. */
  moved(move: (location: Location) => Location): Places {
    const places = new Places();
    for (const [key, location] of this.#locations) places.#locations.set(key, move(location));
    return places;
  }

  /** The other's places may move down by some lines. */
  include(other: Places, under: Path = [], lines = 0): void {
    const prefix = keyOf(under);
    for (const [key, location] of other.#locations) {
      const whole = prefix + key;
      if (!this.#locations.has(whole))
        this.#locations.set(whole, lines ? { ...location, line: location.line + lines } : location);
    }
  }
}

function keyOf(path: Path): string {
  return path.length > 0 ? `\0${path.join('\0')}` : '';
}

/** A model together with where it was written. */
export interface Placed<Model> {
  model: Model;
  places: Places;
}
