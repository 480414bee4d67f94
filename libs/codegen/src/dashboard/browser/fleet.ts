import { groupBy } from '@roscatalog/models';
import { MOST_LINES, type Robot } from '../plan.ts';
import type { Bridge } from './bridge.ts';
import { clipped, element } from './element.ts';
import type { Span } from './history.ts';
import { createPlot, type Plot } from './plot.ts';
import { numberIn } from './read-data.ts';
import { createRobotCard, type Values } from './robot-card.ts';
import { part } from './section.ts';

/** Of one datum. A robot could name new fields for ever. */
const MOST_PLOTS = 32;
/** Enough for a latitude to a millimetre or so. */
const DIGITS = 10;

interface Line {
  robot: Robot;
  hue: number;
  name: string;
  unit?: string | undefined;
}

/** The plots of a datum that some robots share. Each is made when its first number comes. */
function plotsOf(
  lines: readonly [Line, ...Line[]],
  latest: ReadonlyMap<Robot, Values>,
): { element: HTMLElement; robots: Robot[]; plots: Map<string, Plot>; sample: () => void } {
  const [{ name, unit }] = lines;
  const holder = element('div');
  const plots = new Map<string, Plot>();
  const readings = lines.map(({ robot }) => ({ label: robot.id, path: [] }));
  return {
    element: holder,
    robots: lines.map(({ robot }) => robot),
    plots,
    sample() {
      const values = lines.map(({ robot }) => latest.get(robot)?.get(name));
      for (const [label, value] of values.flatMap((each) => [...(each ?? [])])) {
        if (plots.has(label) || plots.size >= MOST_PLOTS || numberIn(value) === undefined) continue;
        const hues = lines.map(({ hue }) => hue);
        const plot = createPlot({ title: clipped(label), unit, readings }, { hues, digits: DIGITS });
        plots.set(label, plot);
        holder.append(plot.element);
      }
      for (const [label, plot] of plots) plot.add(values.map((each) => numberIn(each?.get(label))));
    },
  };
}

/** Robots side by side. What they publish under one name and in one unit shares a plot. */
export function createFleet(
  robots: readonly Robot[],
  bridge: Bridge,
): { element: HTMLElement; draw: (span: Span) => void } {
  const latest = new Map<Robot, Values>();
  const lines = robots.flatMap((robot, index) =>
    robot.data.map((datum) => ({
      ...datum,
      robot,
      hue: index % MOST_LINES,
      set: Math.floor(index / MOST_LINES),
    })),
  );
  const shared = [...groupBy(lines, ({ name, unit, set }) => JSON.stringify([name, unit, set])).values()].map(
    (group) => plotsOf(group, latest),
  );
  const cards = robots.map((robot, index) => {
    const key = robots.length === 1 ? 'namespace' : `${robot.id}.namespace`;
    const its = shared.filter((each) => each.robots.includes(robot));
    return createRobotCard(robot, index % MOST_LINES, key, bridge, (values) => {
      latest.set(robot, values);
      for (const each of its) each.sample();
    });
  });
  let shownAt: number | undefined;
  return {
    element: element(
      'section',
      { ariaLabel: 'Robots' },
      element('div', { className: 'robots' }, ...cards.map((card) => card.element)),
      part('Tasks', element('ul', { className: 'lanes states' }, ...cards.map(({ lane }) => lane.element))),
      part('Published data', element('div', { className: 'plots' }, ...shared.map((each) => each.element))),
    ),
    draw(span) {
      const isPaused = span.to === shownAt;
      shownAt = span.to;
      for (const card of cards) {
        card.expire();
        if (!isPaused) card.update();
        card.lane.draw(span);
      }
      for (const { plots } of shared) for (const plot of plots.values()) plot.draw(span);
    },
  };
}
