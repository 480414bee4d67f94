import { own } from '@roscatalog/models';
import type { Reading, Source } from '../plan.ts';
import { createLane, type Lane } from './lane.ts';
import { createPlot, type Plot } from './plot.ts';

export interface Drawn {
  source: Source;
  plots: Plot[];
  lanes: Lane[];
  /** A message of its topic. Undefined starts a gap. */
  addMessage: (message: unknown) => void;
  /** Its value in the status. */
  addValue: (value: unknown) => void;
}

function valueAt(message: unknown, path: string[]): unknown {
  return path.reduce(
    (part, step) =>
      typeof part === 'object' && part ? own(part as Record<string, unknown>, step) : undefined,
    message,
  );
}

/** The plots and lanes of one signal, variable or topic. */
export function drawSource(source: Source): Drawn {
  const plots = source.plots.map(createPlot);
  const lanes = source.lanes.map(({ label }) => createLane(label));
  const add = (read: (reading: Reading) => unknown): void => {
    source.plots.forEach(({ readings }, index) => plots[index]?.add(readings.map(read)));
    source.lanes.forEach((reading, index) => lanes[index]?.add(read(reading)));
  };
  return {
    source,
    plots,
    lanes,
    addMessage(message) {
      add(({ path }) => valueAt(message, path));
    },
    addValue(value) {
      add(() => value);
    },
  };
}
