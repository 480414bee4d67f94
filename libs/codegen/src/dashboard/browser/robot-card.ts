import { expectedName, joinNames, own } from '@roscatalog/models';
import type { Robot, Topic } from '../plan.ts';
import type { Bridge } from './bridge.ts';
import { clipped, element, setText } from './element.ts';
import { now } from './history.ts';
import { createLane, type Lane } from './lane.ts';
import { objectIn, scalarsOf, type Scalar } from './read-data.ts';
import { createSetting } from './setting.ts';

/** The seconds without data after which a robot's values count as unknown. */
const PATIENCE = 5;
/** In the order of their colours in a strip. */
const STATES = ['running', 'succeeded', 'waiting', 'cancelled', 'failed', 'refused', 'starting', 'idle'];

/** By the datum's name, and then by that of the value, which is longer for a field. */
export type Values = ReadonlyMap<string, ReadonlyMap<string, Scalar>>;

export interface RobotCard {
  element: HTMLElement;
  /** The state of its task over time. */
  lane: Lane;
  /** Shows what is known now. */
  update: () => void;
  /** A robot that has fallen silent must not seem to keep its values. */
  expire: () => void;
}

function showScalar(value: Scalar): string {
  return typeof value === 'number' && !Number.isInteger(value)
    ? String(Number(value.toPrecision(9)))
    : clipped(String(value));
}

/** Listens to one robot, and shows its task and its current values. */
export function createRobotCard(
  robot: Robot,
  hue: number,
  key: string,
  bridge: Bridge,
  onValues: (values: Values) => void,
): RobotCard {
  const namespace = createSetting('Namespace', key, robot.namespace, follow);
  const lane = createLane(robot.id, STATES);
  const state = element('span', { className: 'current' });
  const list = element('dl');
  const notice = element('p', { className: 'notice', role: 'status' });
  const stops: (() => void)[] = [];
  let values: Values = new Map();
  let status: Record<string, unknown> | undefined;
  let heardAt: number | undefined;
  let fault: string | undefined;
  let listed = '';

  const placed = (topic: Topic): Topic => ({
    ...topic,
    name: joinNames(joinNames('/', namespace.input.value), topic.name),
  });

  function tellData(data: Record<string, unknown> | undefined): void {
    heardAt = data && now();
    values = new Map(robot.data.map(({ name }) => [name, new Map(scalarsOf(name, own(data, name)))]));
    onValues(values);
  }

  function tellStatus(told: Record<string, unknown> | undefined): void {
    status = told;
    lane.add(told?.state);
  }

  function forget(): void {
    tellData(undefined);
    tellStatus(undefined);
  }

  function follow(): void {
    for (const stop of stops.splice(0)) stop();
    forget();
    const expected = expectedName('namespace', joinNames('/', namespace.input.value), robot.ros);
    fault = expected && `A namespace has ${expected}.`;
    if (fault) return;
    const listen = (topic: Topic, tell: (told: Record<string, unknown>) => void): (() => void) =>
      bridge.subscribe(placed(topic), robot.ros, (message) => {
        const told = objectIn(message);
        if (told) tell(told);
      });
    stops.push(listen(robot.topics.status, tellStatus));
    if (robot.data.length > 0) stops.push(listen(robot.topics.data, tellData));
  }

  function told(name: string): string | undefined {
    const text = own(status, name);
    return typeof text === 'string' && text !== '' ? clipped(text) : undefined;
  }

  function rows(): { label: string; text: string; className: string }[] {
    const ofTask = ['task', 'action', 'error'].flatMap((label) => {
      const text = told(label) ?? (label === 'error' ? undefined : '–');
      return text === undefined ? [] : { label, text, className: `of-${label}` };
    });
    const ofData = robot.data.flatMap(({ name, unit }) => {
      const known = [...(values.get(name) ?? [])].map(([label, value]) => ({
        label: clipped(label),
        text: `${showScalar(value)} ${unit ?? ''}`.trim(),
        className: 'datum',
      }));
      return known.length > 0 ? known : { label: name, text: '–', className: 'datum' };
    });
    return [...ofTask, ...ofData];
  }

  bridge.watch(forget);
  follow();
  return {
    element: element(
      'article',
      { className: `robot-card line-${hue}`, ariaLabel: `Robot ${robot.id}` },
      element('div', { className: 'title' }, element('h2', { title: robot.from }, robot.id), state),
      list,
      notice,
      namespace.element,
    ),
    lane,
    expire() {
      if (heardAt !== undefined && now() - heardAt > PATIENCE) tellData(undefined);
    },
    update() {
      setText(state, told('state') ?? '–');
      state.dataset.state = told('state') ?? '';
      const isMissed = bridge.state === 'connected' && robot.data.length > 0 && heardAt === undefined;
      setText(notice, fault ?? (isMissed ? `Nothing comes on ${placed(robot.topics.data).name}.` : ''));
      const shown = rows();
      // Text that stays can be selected.
      if (listed === JSON.stringify(shown)) return;
      listed = JSON.stringify(shown);
      list.replaceChildren(
        ...shown.map(({ label, text, className }) =>
          element('div', { className }, element('dt', {}, label), element('dd', {}, text)),
        ),
      );
    },
  };
}
