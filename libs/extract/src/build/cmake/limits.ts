/** What one package's CMake may cost. */
export const CMAKE_LIMITS = {
  /** Commands carried out. */
  commands: 100_000,
  /** Characters expanded, copied and searched. */
  characters: 30_000_000,
  /** Rounds of one loop. */
  rounds: 10_000,
  /** Characters in one value. */
  valueLength: 1_000_000,
  /** Characters in one regular expression or glob. */
  patternLength: 2_000,
  /** Blocks, calls and included files inside one another. */
  depth: 200,
  targets: 2_000,
} as const;

/** Ends the top-level command in which a limit was passed. */
export class LimitPassed extends Error {}

export function checkLength(length: number): void {
  if (length > CMAKE_LIMITS.valueLength)
    throw new LimitPassed(`a value grows beyond ${CMAKE_LIMITS.valueLength} characters`);
}

export class Budget {
  #commands = 0;
  #characters = 0;

  get isSpent(): boolean {
    return this.#commands > CMAKE_LIMITS.commands || this.#characters > CMAKE_LIMITS.characters;
  }

  spendCommand(): void {
    if (++this.#commands > CMAKE_LIMITS.commands)
      throw new LimitPassed(`it takes more than ${CMAKE_LIMITS.commands} commands`);
  }

  spend(characters: number): void {
    this.#characters += characters;
    if (this.#characters > CMAKE_LIMITS.characters)
      throw new LimitPassed(`it works through more than ${CMAKE_LIMITS.characters} characters`);
  }
}
