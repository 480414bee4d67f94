import { numberOf } from '@roscatalog/models';
import type { Language } from '../../generator.ts';
import { linesOf } from '../lines.ts';
import type { PlannedActivity, PlannedNode, Warn } from './plan.ts';

/** ROS counts a timer's seconds in 32 bits, and its nanoseconds whole. */
const [SHORTEST, LONGEST] = [1e-9, 2 ** 31 - 1];

export function planActivities(
  { artifact, ports, claim }: Omit<PlannedNode, 'activities'>,
  language: Language,
  warn: Warn,
): PlannedActivity[] {
  const activities = Object.entries(artifact.activities ?? {}).map(([key, activity]): PlannedActivity => {
    const [port] = (['subscribers', 'serviceservers'] as const).flatMap((kind) =>
      ports.filter((each) => each.kind === kind && each.key === activity.port),
    );
    if (activity.port !== undefined && !port)
      warn(
        `nothing calls the activity ${key}, since there is no subscriber or service server ${activity.port}`,
      );
    const seconds = numberOf(activity.period) ?? NaN;
    const isPeriodic = !port && seconds >= SHORTEST && seconds <= LONGEST;
    if (activity.period !== undefined && !isPeriodic)
      warn(
        `the activity ${key} gets no timer`,
        'a period is a positive number of seconds, and excludes a port',
      );
    const code = activity.code?.[language];
    if (activity.code && code === undefined && activity.do === undefined)
      warn(`the activity ${key} has no code.${language}, so its body is left to the subclass`);
    return {
      key,
      method: claim(key, 'activity'),
      phase: port ? undefined : activity.phase,
      seconds: isPeriodic ? seconds : undefined,
      port,
      // Without its port, the code would lack the message that it reads.
      code: code === undefined || (activity.port !== undefined && !port) ? undefined : linesOf(code),
      description: activity.description ?? '',
    };
  });
  const copied = activities.filter(({ code }) => code).map(({ key }) => key);
  if (copied.length > 0)
    warn(
      `the model's own code is copied in as it is, for ${copied.join(', ')}`,
      'it runs with your rights: read it before you build, unless you wrote the model',
    );
  return activities;
}
