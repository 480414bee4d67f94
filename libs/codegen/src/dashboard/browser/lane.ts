import { colourOf, element, isInView, setText } from './element.ts';
import { History, now, type Span } from './history.ts';

const LONGEST_TEXT = 200;
const HEIGHT = 22;

type Shown = boolean | string | undefined;

export interface Lane {
  element: HTMLElement;
  /** What is neither a boolean nor a text leaves a gap. */
  add: (value: unknown) => void;
  draw: (span: Span) => void;
}

/** A copy, since a slice would keep the whole of a long text in memory. */
function clipped(text: string): string {
  return text.length > LONGEST_TEXT ? `${Array.from(text.slice(0, LONGEST_TEXT)).join('')}…` : text;
}

function paint(canvas: HTMLCanvasElement, history: History<Shown>, span: Span, states: string[]): void {
  const width = canvas.clientWidth;
  [canvas.width, canvas.height] = [width * devicePixelRatio, HEIGHT * devicePixelRatio];
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `11px ${colourOf('mono')}`;
  const [green, muted, ink] = [colourOf('green'), colourOf('muted'), colourOf('text')];
  const hues = Array.from({ length: 8 }, (_, index) => colourOf(`line-${index}`));
  const xOf = (time: number): number => ((time - span.from) / (span.to - span.from)) * width;
  history.within(span).forEach(({ time, value }, index, samples) => {
    if (value === undefined) return;
    const left = xOf(time);
    const length = xOf(samples[index + 1]?.time ?? span.to) - left;
    if (typeof value === 'boolean') {
      // True is high and false is low, for who cannot tell the colours apart.
      pen.fillStyle = value ? green : muted;
      pen.fillRect(left, value ? 0 : HEIGHT - 3, Math.max(length, 1), value ? HEIGHT : 3);
      return;
    }
    pen.fillStyle = hues[Math.max(states.indexOf(value), 0) % hues.length] ?? muted;
    pen.globalAlpha = 0.28;
    pen.fillRect(left, 0, Math.max(length - 1, 1), HEIGHT);
    pen.globalAlpha = 1;
    pen.fillStyle = ink;
    if (length > 20 && pen.measureText(value).width + 10 < length) pen.fillText(value, left + 5, 15);
  });
}

/** A truth, a state or a text: what it is now, and a strip of what it has been. */
export function createLane(label: string, states: string[] = []): Lane {
  const history = new History<Shown>();
  const current = element('span', { className: 'current' }, '–');
  const canvas = element('canvas', { role: 'img', ariaLabel: `${label} over time` });
  return {
    element: element(
      'li',
      { className: 'lane', ariaLabel: label },
      element('code', {}, label),
      current,
      canvas,
    ),
    add(given) {
      const value =
        typeof given === 'string' ? clipped(given) : typeof given === 'boolean' ? given : undefined;
      if (value !== history.latest) history.add(now(), value);
    },
    draw(span) {
      const value = history.within({ from: span.to, to: span.to })[0]?.value;
      setText(current, value === '' ? '""' : String(value ?? '–'));
      current.dataset.is = typeof value === 'boolean' ? String(value) : typeof value;
      if (isInView(canvas)) paint(canvas, history, span, states);
    },
  };
}
