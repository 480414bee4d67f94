interface Point {
  x: number;
  y: number;
}

const TALLEST = 1100;
const ZOOM_STEP = 1.4;
const PAN_KEYS: Record<string, Point> = {
  ArrowLeft: { x: 60, y: 0 },
  ArrowRight: { x: -60, y: 0 },
  ArrowUp: { x: 0, y: 60 },
  ArrowDown: { x: 0, y: -60 },
};

/** Lets a graph be dragged and zoomed. Without this it is a picture that scrolls. */
export function enableGraph(figure: HTMLElement): void {
  const frame = figure.querySelector<HTMLElement>('.graph-frame');
  const svg = frame?.querySelector('svg');
  if (!frame || !svg) return;
  const { width, height } = svg.viewBox.baseVal;
  const view = { x: 0, y: 0, scale: 1 };
  const fittingScale = (): number => Math.min(1, frame.clientWidth / width, frame.clientHeight / height);

  const show = (): void => {
    svg.style.transform = `translate(${view.x}px, ${view.y}px) scale(${view.scale})`;
  };
  const pan = ({ x, y }: Point): void => {
    [view.x, view.y] = [view.x + x, view.y + y];
    show();
  };
  const zoom = (
    factor: number,
    about: Point = { x: frame.clientWidth / 2, y: frame.clientHeight / 2 },
  ): void => {
    const step = Math.min(3, Math.max(fittingScale() / 2, view.scale * factor)) / view.scale;
    view.scale *= step;
    pan({ x: (about.x - view.x) * (1 - step), y: (about.y - view.y) * (1 - step) });
  };
  const fit = (): void => {
    const tall = Math.min(height * Math.min(1, frame.clientWidth / width), TALLEST);
    frame.style.height =
      document.fullscreenElement === figure ? '' : `${Math.max(Math.min(320, height), tall)}px`;
    view.scale = fittingScale();
    [view.x, view.y] = [
      (frame.clientWidth - width * view.scale) / 2,
      (frame.clientHeight - height * view.scale) / 2,
    ];
    show();
  };
  const inFrame = ({ x, y }: Point): Point => {
    const { left, top } = frame.getBoundingClientRect();
    return { x: x - left, y: y - top };
  };

  const actions: Record<string, () => void> = {
    '+': () => {
      zoom(ZOOM_STEP);
    },
    '-': () => {
      zoom(1 / ZOOM_STEP);
    },
    '0': fit,
    f: () => void (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen()),
  };
  for (const button of figure.querySelectorAll<HTMLElement>('[data-action]')) {
    button.addEventListener('click', () => actions[button.dataset.action ?? '']?.());
    button.hidden = button.dataset.action === 'f' && !document.fullscreenEnabled;
  }
  frame.addEventListener('keydown', (event) => {
    const [step, action] = [PAN_KEYS[event.key], actions[event.key === '=' ? '+' : event.key]];
    if (event.ctrlKey || event.metaKey || !(step ?? action)) return;
    event.preventDefault();
    if (step) pan(step);
    action?.();
  });
  // The wheel alone goes on scrolling the page. A touchpad's pinch comes as Ctrl and the wheel.
  frame.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey && !document.fullscreenElement) return;
    event.preventDefault();
    zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 150), inFrame(event));
  });
  frame.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof SVGElement) || !target.matches(':focus-visible')) return;
    const { x, y } = inFrame(target.getBoundingClientRect());
    if (x < 0 || y < 0 || x > frame.clientWidth - 80 || y > frame.clientHeight - 30)
      pan({ x: frame.clientWidth / 2 - x, y: frame.clientHeight / 2 - y });
  });
  enableDragging(frame, pan, (factor, about) => {
    zoom(factor, inFrame(about));
  });
  enableTracing(svg);

  figure.classList.add('live');
  let fittedWidth = 0;
  new ResizeObserver(() => {
    if (fittedWidth !== frame.clientWidth) requestAnimationFrame(fit);
    fittedWidth = frame.clientWidth;
  }).observe(frame);
  figure.addEventListener('fullscreenchange', fit);
  fit();
}

/** One pointer drags, and two pinch. A drag that ends on a link does not follow it. */
function enableDragging(
  frame: HTMLElement,
  pan: (by: Point) => void,
  zoom: (factor: number, about: Point) => void,
): void {
  const pointers = new Map<number, Point>();
  let travelled = 0;
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  frame.addEventListener('pointerdown', ({ pointerId, x, y, button }) => {
    if (button === 0) pointers.set(pointerId, { x, y });
    travelled = 0;
  });
  addEventListener('pointermove', ({ pointerId, x, y }) => {
    const last = pointers.get(pointerId);
    if (!last) return;
    const [, other] = [...pointers].find(([id]) => id !== pointerId) ?? [];
    if (other) zoom(distance({ x, y }, other) / (distance(last, other) || 1), other);
    else pan({ x: x - last.x, y: y - last.y });
    travelled += distance(last, { x, y });
    pointers.set(pointerId, { x, y });
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, ({ pointerId }) => pointers.delete(pointerId));
  frame.addEventListener('dragstart', (event) => {
    event.preventDefault();
  });
  frame.addEventListener('click', (event) => {
    if (travelled > 5 && event.detail > 0) event.preventDefault();
  });
}

/** Pointing at a box picks out its arrows. */
function enableTracing(svg: SVGSVGElement): void {
  const trace = ({ target }: Event): void => {
    const box = target instanceof Element ? target.closest<SVGElement>('[data-box]')?.dataset.box : undefined;
    svg.classList.toggle('tracing', box !== undefined);
    for (const arrow of svg.querySelectorAll<SVGElement>('[data-ends]'))
      arrow.classList.toggle('traced', arrow.dataset.ends?.split(' ').includes(box ?? '') ?? false);
  };
  for (const type of ['pointerover', 'pointerleave', 'focusin']) svg.addEventListener(type, trace);
}
