import { hasTextType } from '../evaluate/inspect.ts';
import type { Call, Cell, Value } from '../evaluate/values.ts';
import type { Row, Use } from './library.ts';
import type { Process } from './process.ts';

export interface Slot {
  name: string;
  keywords: string[];
  isFirstText: boolean;
}

export function parseSignature(takes = ''): Slot[] {
  return (takes.match(/\S+/g) ?? []).map((word) => {
    const [name = '', ...keywords] = word.replace('...', '').split('=');
    return { name, keywords: [...keywords, name], isFirstText: word.startsWith('...') };
  });
}

/** `skipped` are the arguments that came before the first text. */
export function bindArguments(
  { slots, defaults }: Pick<Row, 'defaults'> & { slots: readonly Slot[] },
  call: Call,
  process: Process,
): Pick<Use, 'args' | 'cells'> & { skipped: Value[] } {
  const args: Partial<Record<string, Value>> = {};
  const cells: Partial<Record<string, Cell>> = {};
  const skipped: Value[] = [];
  let position = 0;
  for (const { name, keywords, isFirstText } of slots) {
    if (isFirstText) {
      const rest = call.args.slice(position);
      const index = [
        rest.findIndex(hasTextType),
        rest.findIndex((arg) => mayBeText(arg, process)),
        rest.length,
      ];
      skipped.push(
        ...rest.slice(
          0,
          index.find((each) => each >= 0),
        ),
      );
      position += skipped.length;
    }
    const value =
      call.args[position] ??
      keywords.map((keyword) => call.named?.get(keyword)).find(Boolean) ??
      defaults?.[name]?.();
    const cell = call.cells?.[position];
    position++;
    if (value) args[name] = value;
    if (cell) cells[name] = cell;
  }
  return { args, cells, skipped };
}

function mayBeText(value: Value, process: Process): boolean {
  if (value.kind === 'unknown') return value.type === undefined || value.type.kind === 'unknown';
  return !process.handleOf(value) && (value.kind === 'external' || value.kind === 'either');
}
