import type { Cell } from './values.ts';

export class Scope {
  readonly cells = new Map<string, Cell>();

  constructor(readonly outer?: Scope) {}

  find(name: string): Cell | undefined {
    return this.cells.get(name) ?? this.outer?.find(name);
  }
}
