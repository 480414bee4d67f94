import { Type, type TOptional, type TUnsafe } from '@sinclair/typebox';
import { object, oneOf } from './parts.ts';

/** Left to the other end, left to the middleware, and set by code to a value that is not known. */
const OPEN = ['best_available', 'system_default', '*'] as const;

function period(what: string): TOptional<TUnsafe<number | '*'>> {
  return Type.Optional(
    Type.Unsafe<number | '*'>({
      description: `${what}, in nanoseconds. * if unknown.`,
      type: ['integer', 'string'],
      minimum: 1,
      maximum: Number.MAX_SAFE_INTEGER,
      pattern: '^\\*$',
    }),
  );
}

export const qos = object('Quality of service. The other keys override the profile.', {
  profile: Type.Optional(oneOf('A preset.', ['default_qos', 'sensor_qos', 'services_qos', 'parameter_qos'])),
  history: Type.Optional(oneOf('Which messages are queued.', ['keep_last', 'keep_all'])),
  depth: Type.Optional(
    Type.Integer({ description: 'The length of the queue.', minimum: 0, maximum: 2 ** 32 }),
  ),
  reliability: Type.Optional(
    oneOf('Whether lost messages are sent again.', ['reliable', 'best_effort', ...OPEN]),
  ),
  durability: Type.Optional(
    oneOf('Whether late subscribers get old messages.', ['volatile', 'transient_local', ...OPEN]),
  ),
  deadline: period('The longest time between two messages'),
  liveliness: Type.Optional(
    oneOf('How a publisher shows that it is alive.', ['automatic', 'manual_by_topic', 'best_available', '*']),
  ),
  lease: period('The longest time between two signs of life'),
});
