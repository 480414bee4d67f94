import { Type } from '@sinclair/typebox';
import { parameter } from './artifact.ts';
import { anyName, description, form, named, object, text, value } from './parts.ts';

const namespace = text('A ROS namespace, which may use $(var argument).');
const renamed = named(anyName, Type.String({ description: "The port's own name." }));

export const systemNode = object('A running node, under the name that it runs with.', {
  from: form('package.artifact, such as turtlesim.turtlesim_node', /^\w[\w-]*\.\w[\w.+/-]*$/),
  namespace,
  description,
  interfaces: Type.Optional(
    object('Ports under the names that they take in this system.', {
      publishers: renamed,
      subscribers: renamed,
      serviceservers: renamed,
      serviceclients: renamed,
      actionservers: renamed,
      actionclients: renamed,
    }),
  ),
  remap: named(anyName, Type.String({ description: 'The name to use instead.' })),
  parameters: named(anyName, value("The parameter's value, which may use $(var argument).")),
});

export const subsystem = object('Another system, run as a part of this one.', {
  from: form('package.system, or the name of a system alone', /^\w[\w.+-]*$/),
  namespace,
  arguments: named(anyName, value("The value for the subsystem's argument.")),
});

export const connection = object('Two ports that must talk. Each is an interface name or node/port.', {
  from: Type.String({ description: 'A publisher or a server.' }),
  to: Type.String({ description: 'A subscriber or a client.' }),
});

export const process = object('Nodes that share one process.', {
  nodes: Type.Optional(Type.Array(Type.String())),
  threads: Type.Optional(Type.Integer({ minimum: 1, maximum: 2 ** 16 })),
});

export const argument = object('A value chosen at launch.', {
  default: Type.Optional(value('The value when none is given.')),
  description,
});

export const system = object('Nodes that run together.', {
  description,
  fromFile: text("The launch file that starts it: the package's name, then the file's path inside it."),
  arguments: named(anyName, argument),
  parameters: named(anyName, parameter),
  subSystems: named(anyName, subsystem),
  nodes: named(anyName, systemNode),
  processes: named(anyName, process),
  connections: Type.Optional(Type.Array(connection)),
});
