import { Type } from '@sinclair/typebox';
import { object, oneOf } from './parts.ts';

export const qos = object('Quality of service. The other keys override the profile.', {
  profile: Type.Optional(oneOf('A preset.', ['default_qos', 'sensor_qos', 'services_qos', 'parameter_qos'])),
  history: Type.Optional(oneOf('Which messages are queued.', ['keep_last', 'keep_all'])),
  depth: Type.Optional(
    Type.Integer({ description: 'The length of the queue.', minimum: 0, maximum: 2 ** 32 }),
  ),
  reliability: Type.Optional(oneOf('Whether lost messages are sent again.', ['reliable', 'best_effort'])),
  durability: Type.Optional(
    oneOf('Whether late subscribers get old messages.', ['volatile', 'transient_local']),
  ),
});
