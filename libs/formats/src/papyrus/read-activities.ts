import { Double, numberOf, showList, type Activity, type Path } from '@roscatalog/models';
import { useOf } from './read-ports.ts';
import type { Reading } from './reading.ts';
import { parseQuantity } from './values.ts';
import type { Element } from './xmi.ts';

type Trigger = Pick<Activity, 'phase' | 'period' | 'port'>;

const PHASES = new Map<string, Activity['phase']>([
  ['ON_CONFIGURE', 'start'],
  ['ON_ACTIVATE', 'activate'],
  ['ON_DEACTIVATE', 'deactivate'],
  ['ON_CLEANUP', 'stop'],
  ['ON_SHUTDOWN', 'stop'],
]);

const PER_SECOND = new Map([
  ['s', 1],
  ['ms', 1e3],
  ['us', 1e6],
  ['µs', 1e6],
  ['ns', 1e9],
  ['min', 1 / 60],
]);

const LANGUAGES = new Map<string, 'cpp' | 'python'>([
  ['c++', 'cpp'],
  ['c/c++', 'cpp'],
  ['cpp', 'cpp'],
  ['python', 'python'],
]);

/** A Papyrus activity holds several functions, and each of those is an activity of ours. */
export function readActivities(reading: Reading, component: Element, path: Path): Record<string, Activity> {
  const activities = new Map<string, Activity>();
  for (const activity of component.all('nestedClassifier').filter((each) => each.stereotype('Activity'))) {
    const functions = activity.attributes.flatMap((attribute) => {
      const [type, routine] = [attribute.target('type'), attribute.element('type')];
      if (type && !routine) reading.unresolved(attribute, type, `a function of ${activity.name} is left out`);
      return routine?.stereotype('Function') ? [routine] : [];
    });
    for (const routine of functions) {
      const triggers = triggersOf(routine, functions, activity, component);
      if (typeof triggers === 'string') {
        reading.warn(
          routine.at,
          `the function ${routine.name} is left out: ${triggers}`,
          'say in Papyrus when it runs',
        );
        continue;
      }
      const code = codeOf(reading, routine);
      for (const trigger of triggers) {
        const wanted = triggers.length > 1 ? `${routine.name}_${trigger.port ?? ''}` : routine.name;
        const name = reading.freeName(wanted.replace(/\W+/g, '_'), routine, activities);
        reading.place([...path, name], routine);
        activities.set(name, { ...trigger, code, description: routine.description });
      }
    }
  }
  return Object.fromEntries(activities);
}

function kindOf(routine: Element): string {
  return routine.stereotype('Function')?.text('kind') ?? 'HANDLER';
}

/** When a function runs, or else why that is not known. */
function triggersOf(
  routine: Element,
  functions: Element[],
  activity: Element,
  component: Element,
): Trigger[] | string {
  const kind = kindOf(routine);
  const phase = PHASES.get(kind);
  if (phase) return [{ phase }];
  if (kind === 'PERIODIC') return periodOf(activity, component);
  if (kind !== 'HANDLER') return `its kind ${kind} is not known`;

  const inputsOf = (handler: Element): Element[] =>
    joinedTo(component, [handler.stereotype('Function')?.element('activityPort')]);
  const isInput = (port: Element): boolean =>
    port.owner !== activity && /^(subscribers|serviceservers)$/.test(useOf(port).section ?? '');
  const handlers = functions.filter((each) => kindOf(each) === 'HANDLER');
  const own = inputsOf(routine);
  const claimed = handlers.flatMap(inputsOf);
  const inputs = (
    own.length > 0 ? own : joinedTo(component, activity.attributes).filter((port) => !claimed.includes(port))
  ).filter(isInput);
  if (inputs.length === 0) return `no subscriber or service server is connected to ${activity.name}`;
  if (own.length === 0 && handlers.filter((each) => inputsOf(each).length === 0).length > 1)
    return `${activity.name} has several handlers, and does not say which takes ${showList(inputs.map(({ name }) => name))}`;
  return inputs.map(({ name }) => ({ port: name }));
}

/** What the component's connectors join to any of these ports. */
function joinedTo(component: Element, ports: readonly (Element | undefined)[]): Element[] {
  const joined = component.all('ownedConnector').flatMap((connector) => {
    const roles = connector.all('end').flatMap((end) => end.element('role') ?? []);
    return roles.some((role) => ports.includes(role)) ? roles.filter((role) => !ports.includes(role)) : [];
  });
  return [...new Set(joined)];
}

/** A timer is a part of the activity, or is connected to one of its ports. */
function periodOf(activity: Element, component: Element): Trigger[] | string {
  const near = [activity, ...activity.children, ...joinedTo(component, activity.attributes)];
  const [timer, rival] = new Set(
    near
      .flatMap((each) => [each, each.element('type'), each.owner])
      .flatMap((each) => each?.stereotype('PeriodicTimer') ?? []),
  );
  if (!timer || rival)
    return `${activity.name} has ${rival ? 'several periodic timers' : 'no periodic timer'}`;
  const written = timer.text('period') ?? '';
  const { value, unit = '' } = parseQuantity(written);
  const amount = numberOf(value) ?? NaN;
  const seconds = unit === 'Hz' ? 1 / amount : amount / (PER_SECOND.get(unit) ?? NaN);
  return seconds > 0 && seconds < Infinity
    ? [{ period: new Double(seconds) }]
    : `its period "${written}" is not a time with a unit, such as 50ms`;
}

function codeOf(reading: Reading, routine: Element): Activity['code'] {
  const languages = routine.all('language').map(({ xml }) => xml.text.trim());
  const bodies = routine.all('body').flatMap(({ xml, at }, index) => {
    const [written = 'no named language', body] = [languages[index], xml.text.replace(/\r\n?/g, '\n')];
    const language = LANGUAGES.get(written.toLowerCase());
    if (body.trim() === '') return [];
    if (!language)
      reading.warn(at, `the code of ${routine.name} in ${written} is left out`, 'write it in C++ or Python');
    return language ? [[language, body] as const] : [];
  });
  return bodies.length > 0 ? Object.fromEntries(bodies) : undefined;
}
