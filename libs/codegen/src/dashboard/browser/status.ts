import { isRecord, own, type Status } from '@roscatalog/models';
import type { Section } from '../plan.ts';
import { element } from './element.ts';
import type { Span } from './history.ts';
import { createLane, type Lane } from './lane.ts';

/** Of formulas, and of machines. A status could name new ones for ever. */
const MOST_LANES = 200;
const LONGEST_LABEL = 2000;

/** A `Status` whose values have yet to be checked. */
export type Told = Record<keyof Status, Record<string, unknown>>;

export function parseStatus(message: unknown): Told | undefined {
  try {
    const status: unknown = isRecord(message) && JSON.parse(String(message.data));
    if (!isRecord(status)) return undefined;
    const part = (key: keyof Status): Record<string, unknown> => (isRecord(status[key]) ? status[key] : {});
    return { values: part('values'), formulas: part('formulas'), machines: part('machines') };
  } catch {
    return undefined;
  }
}

/** A lane for each key that a part of the status has had, and for those that are `known` from the start. */
export function createLanes(known: Section['machines'] = []): {
  element: HTMLElement;
  add: (told?: Record<string, unknown>) => void;
  draw: (span: Span) => void;
} {
  const list = element('ul', { className: 'lanes' });
  const lanes = new Map<string, Lane>();
  const include = (label: string, states?: string[]): void => {
    if (lanes.has(label) || lanes.size >= MOST_LANES) return;
    const lane = createLane(label.slice(0, LONGEST_LABEL), states);
    lanes.set(label, lane);
    list.append(lane.element);
  };
  for (const { name, states } of known) include(name, states);
  return {
    element: list,
    add(told = {}) {
      for (const label of Object.keys(told)) include(label);
      for (const [label, lane] of lanes) lane.add(own(told, label));
    },
    draw(span) {
      for (const lane of lanes.values()) lane.draw(span);
    },
  };
}
