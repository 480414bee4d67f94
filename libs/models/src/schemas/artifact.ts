import { Type } from '@sinclair/typebox';
import { behaviour } from './behaviour.ts';
import {
  anyName,
  description,
  evidence,
  fileName,
  flag,
  named,
  object,
  oneOf,
  text,
  unit,
  value,
} from './parts.ts';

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

export const port = object('One end of a topic, service or action.', {
  type: Type.String({
    description: 'package/msg/Type, package/srv/Type or package/action/Type. * if unknown.',
  }),
  otherTypes: Type.Optional(
    Type.Array(Type.String(), { description: 'Types that the node may choose instead when it runs.' }),
  ),
  nameFrom: text('The name in terms of what it comes from: $(param camera)/image, $(node) or $(namespace).'),
  conditional: flag('Whether the node makes it only under some condition.'),
  pattern: Type.Optional(
    oneOf(
      'As in RobMoSys: a push topic has one publisher, a send topic one subscriber, a query is a service, and an event has a filter.',
      ['push', 'send', 'query', 'event'],
    ),
  ),
  filter: text("The condition on `message` without which an event's subscriber drops it."),
  qos: Type.Optional(qos),
  description,
  at: evidence,
});

const range = object('The bounds of a number, or of each number of an array. Both are allowed values.', {
  min: Type.Optional(value('The least value.')),
  max: Type.Optional(value('The greatest value.')),
  step: Type.Optional(value('The distance between allowed values, counted from the least.')),
});

export const parameter = object('A setting.', {
  type: Type.String({
    description:
      'Boolean, Integer, Double, String, Base64, Array[T], List[T, …] or Struct[name T, …]. * if unknown.',
  }),
  default: Type.Optional(value('The value when none is given.')),
  required: flag(
    'Whether it is declared with no default, so that it has to be given before the node reads it.',
  ),
  unit,
  range: Type.Optional(range),
  choices: Type.Optional(Type.Array(value('An allowed value.'), { description: 'The only values allowed.' })),
  readOnly: flag('Whether it can only be set at start-up.'),
  qos: Type.Optional(qos),
  description,
  at: evidence,
});

const ports = named(anyName, port);

export const artifact = object('A node, under the name of the executable that runs it.', {
  node: text("The node's default name."),
  executable: Type.Optional(
    Type.Unsafe<string | null>({
      description: 'the name of the executable where the key is not, or null if there is none',
      type: ['string', 'null'],
      pattern: fileName.pattern,
    }),
  ),
  plugin: text('The class, if the node is also a component or nodelet.'),
  lifecycle: flag('Whether it is a lifecycle node, which has to be configured and activated.'),
  partial: flag('Whether it may have more ports and parameters, as from the plugins that it loads.'),
  description,
  at: evidence,
  publishers: ports,
  subscribers: ports,
  serviceservers: ports,
  serviceclients: ports,
  actionservers: ports,
  actionclients: ports,
  parameters: named(anyName, parameter),
  script: text(
    'Its whole program, in Python, which a generated package installs. Its ports are read from this.',
  ),
  ...behaviour,
});
