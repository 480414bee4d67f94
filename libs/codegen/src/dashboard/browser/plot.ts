import uPlot from 'uplot';
import type { Source } from '../plan.ts';
import { colourOf, element, isInView, setText } from './element.ts';
import { History, now, type Span } from './history.ts';

const HEIGHT = 170;

export interface Plot {
  element: HTMLElement;
  /** One for each reading. What is not a number leaves a gap. */
  add: (values: unknown[]) => void;
  draw: (span: Span) => void;
}

function showNumber(value: number | null | undefined): string {
  if (value === null || value === undefined) return '–';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
}

function optionsOf(lines: number, width: number, shown: () => Span): uPlot.Options {
  const axis: uPlot.Axis = {
    stroke: () => colourOf('muted'),
    font: `11px ${colourOf('sans')}`,
    grid: { stroke: () => colourOf('faint-line'), width: 1 },
    ticks: { show: false },
  };
  const showTick = (tick: number): string =>
    tick !== 0 && (Math.abs(tick) >= 1e6 || Math.abs(tick) < 1e-4) ? tick.toExponential(1) : showNumber(tick);
  return {
    width,
    height: HEIGHT,
    padding: [8, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false }, points: { show: false } },
    scales: { x: { time: false, range: () => [shown().from - shown().to, 0] } },
    axes: [
      { ...axis, size: 24, values: (_, ticks) => ticks.map((tick) => (tick === 0 ? 'now' : `${tick} s`)) },
      { ...axis, size: 52, space: 28, values: (_, ticks) => ticks.map(showTick) },
    ],
    series: [
      {},
      ...Array.from({ length: lines }, (_, index) => ({
        stroke: () => colourOf(`line-${index}`),
        width: 1.5,
        points: { show: false },
        paths: uPlot.paths.stepped?.({ align: 1 }),
      })),
    ],
  };
}

/** Numbers over time. The legend has their latest values, or those under the pointer. */
export function createPlot({ title, unit, readings }: Source['plots'][number]): Plot {
  const history = new History<(number | null)[]>();
  const frame = element('div', { className: 'frame' });
  const keys = readings.map(({ label }, index) => {
    const value = element('b', {}, '–');
    const key = element('li', { className: `line-${index}` }, `${label} `, value);
    // An array may turn out to be shorter.
    key.hidden = index > 0 && label.startsWith('[');
    return { key, value };
  });
  const figure = element(
    'figure',
    { className: 'plot', ariaLabel: title },
    element('figcaption', {}, element('code', {}, title), element('small', {}, unit ?? '')),
    element('ul', { className: 'legend' }, ...keys.map(({ key }) => key)),
    frame,
  );
  let chart: uPlot | undefined;
  let shown: Span = { from: 0, to: 1 };

  function drawChart(rows: (number | null)[][], times: number[]): uPlot {
    const width = frame.clientWidth;
    chart ??= new uPlot(
      optionsOf(readings.length, width, () => shown),
      [[]],
      frame,
    );
    if (chart.width !== width) chart.setSize({ width, height: HEIGHT });
    chart.setData([times, ...readings.map((_, line) => rows.map((row) => row[line] ?? null))]);
    return chart;
  }

  return {
    element: figure,
    add(values) {
      history.add(
        now(),
        values.map((value) => (typeof value === 'number' ? value : null)),
      );
    },
    draw(span) {
      shown = span;
      const samples = history.within(span);
      const last = samples.at(-1);
      if (last) samples.push({ ...last, time: span.to });
      const times = samples.map(({ time }) => time - span.to);
      const drawn = isInView(frame)
        ? drawChart(
            samples.map(({ value }) => value),
            times,
          )
        : undefined;
      const left = drawn?.cursor.left ?? -1;
      const at = drawn && left >= 0 ? drawn.posToVal(left, 'x') : 0;
      const row = samples[times.findLastIndex((time) => time <= at)]?.value;
      keys.forEach(({ key, value }, index) => {
        setText(value, showNumber(row?.[index]));
        if (typeof row?.[index] === 'number') key.hidden = false;
      });
    },
  };
}
