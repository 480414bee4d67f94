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
import { qos } from './qos.ts';

const condition = text('It exists only where this template is true, such as $(param publish_tf).');
const each = Type.Optional(
  Type.Array(Type.String(), {
    description:
      'It exists once for each item of these lists, the outermost first. Their items are $(item), $(item 2) and so on.',
  }),
);

const portCase = object('The type or QoS that a port has under a condition.', {
  if: Type.String({ description: 'A template that is true or false.' }),
  type: text('The type in this case. It may be a template.'),
  qos: Type.Optional(qos),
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
  if: condition,
  each,
  cases: Type.Optional(
    Type.Array(portCase, { description: 'What parameters choose. The first case that holds applies.' }),
  ),
  onHelper: flag("Whether a hidden helper node makes it, which a component's own remappings do not reach."),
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
  defaultFrom: text('The default as a template, where it depends on other parameters.'),
  nameFrom: text('The full name as a template, such as $(item).topic.'),
  if: condition,
  each,
  undeclared: flag('Whether the code reads it without declaring it.'),
  dynamic: flag('Whether it may be given a value of any type.'),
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

/** A section of this shape for each kind of port. */
export function forEachPortKind<Ports>(
  ports: Ports,
): Record<
  'publishers' | 'subscribers' | 'serviceservers' | 'serviceclients' | 'actionservers' | 'actionclients',
  Ports
> {
  return {
    publishers: ports,
    subscribers: ports,
    serviceservers: ports,
    serviceclients: ports,
    actionservers: ports,
    actionclients: ports,
  };
}

/** What nodes, plugins and the nodes of behaviour trees all have. */
export const portSections = forEachPortKind(named(anyName, port));

export const load = object('Plugins that it loads with pluginlib.', {
  base: Type.String({ description: 'Their base class, as the ClassLoader names it.' }),
  class: Type.String({ description: 'The lookup name, as a template. * if unknown.' }),
  instance: text('The name that each is given, as a template.'),
  if: condition,
  each,
  at: evidence,
});

export const loads = Type.Optional(Type.Array(load));

export const unread = Type.Optional(
  Type.Array(Type.String(), { description: 'Why it is partial, other than for what it `loads`.' }),
);

export const artifact = object('A node, under the name of the executable that runs it.', {
  node: text("The node's default name."),
  executable: Type.Optional(
    Type.Unsafe<string | null>({
      description: 'the name of the executable where the key is not, or null if there is none',
      type: ['string', 'null'],
      pattern: fileName.pattern,
    }),
  ),
  namespace: text('The namespace that its code gives it, as a template.'),
  owner: text('The artifact whose node makes this one, so that it also runs where that is a component.'),
  keepsName: flag(
    "Whether its name, and its `namespace` if it has one, are the code's, whatever launch gives the process.",
  ),
  optionsFrom: Type.Optional(
    oneOf("Whose remappings and parameters it gets, if not those of the process: its owner's, or none.", [
      'owner',
      'none',
    ]),
  ),
  if: condition,
  each,
  nameFrom: text("The node's name as a template, where parameters or the items of `each` give it."),
  plugin: text('The class, if the node is also a component or nodelet.'),
  lifecycle: flag('Whether it is a lifecycle node, which has to be configured and activated.'),
  partial: flag('Whether it may have more ports and parameters, as from the plugins that it loads.'),
  unread,
  takesUndeclared: flag('Whether it accepts any parameter that it is given, declared or not.'),
  description,
  at: evidence,
  ...portSections,
  parameters: named(anyName, parameter),
  loads,
  script: text(
    'Its whole program, in Python, which a generated package installs. Its ports are read from this.',
  ),
  ...behaviour,
});
