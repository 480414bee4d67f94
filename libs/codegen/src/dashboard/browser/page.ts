import type { Plan } from '../plan.ts';
import { Bridge, type State } from './bridge.ts';
import { element, setText } from './element.ts';
import { now } from './history.ts';
import { createSection } from './section.ts';
import { createSetting } from './setting.ts';

const FRAMES_A_SECOND = 12;
const SECONDS_SHOWN = [10, 30, 120];

const STATES: Record<State, { text: string; hue: string }> = {
  connecting: { text: 'Connecting…', hue: 'warning' },
  connected: { text: 'Connected', hue: 'topic' },
  disconnected: { text: 'Not connected; trying again', hue: 'error' },
  invalid: { text: 'Not an address such as ws://host:9090', hue: 'error' },
};

const plan = JSON.parse(document.querySelector('#plan')?.textContent ?? '') as Plan;
const bridge = new Bridge();
const sections = plan.sections.map((section) => createSection(section, bridge, plan.sections.length === 1));

const state = element('span', { id: 'connection', role: 'status' });
bridge.watch((entered) => {
  setText(state, STATES[entered].text);
  state.className = `kind ${STATES[entered].hue}`;
});
const address = createSetting('rosbridge', 'url', plan.url, () => {
  bridge.connect(address.input.value);
});
const seconds = element(
  'select',
  { ariaLabel: 'Time shown' },
  ...SECONDS_SHOWN.map((each) => element('option', { value: `${each}`, selected: each === 30 }, `${each} s`)),
);
const pause = element('button', {}, 'Pause');
let pausedAt: number | undefined;
pause.addEventListener('click', () => {
  pausedAt = pausedAt === undefined ? now() : undefined;
  setText(pause, pausedAt === undefined ? 'Pause' : 'Resume');
});

function draw(): void {
  const to = pausedAt ?? now();
  for (const section of sections) section.draw({ from: to - Number(seconds.value), to });
  setTimeout(() => requestAnimationFrame(draw), 1000 / FRAMES_A_SECOND);
}

document
  .querySelector('header')
  ?.append(state, element('div', { className: 'settings' }, address.element, seconds, pause));
document.querySelector('main')?.append(...sections.map((section) => section.element));
bridge.connect(address.input.value);
draw();
