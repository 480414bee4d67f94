import { Type } from '@sinclair/typebox';
import { parameter } from './artifact.ts';
import { anyName, description, evidence, flag, form, named, object, oneOf, text, value } from './parts.ts';
import { robot } from './robot.ts';

const namespace = text('A ROS namespace, which may use $(var argument).');
const renamed = named(anyName, Type.String({ description: "The port's own name." }));

const condition = text('It is left out where this is false, such as $(var use_sim).');
const remap = named(anyName, Type.String({ description: 'The name to use instead.' }));
const parameters = named(anyName, value("The parameter's value, which may use $(var argument)."));
const ignore = named(
  anyName,
  Type.String({ description: 'Why this rule does not apply here.', minLength: 1 }),
);

const after = text(
  'The key of the last launch file that is included before it in its group, whose `leaves` therefore reach it.',
);
const later = flag(
  'Whether a timer or event starts it, when every group has ended, also in the files that include it.',
);

export const parameterSource = object('Parameters that are given together: a file, or some values.', {
  path: text("A file among a package's parameterFiles, such as $(find-pkg-share base)/config/base.yaml."),
  fallback: text('The file that is read instead if the package of `path` has no such file.'),
  optional: flag('Whether the file is passed over if its package has none.'),
  plain: flag('Whether the file holds just the values, with no section for a node, as those of MoveIt do.'),
  prefix: text('What the names in a plain file start with, before a dot.'),
  substitutes: flag("Whether launch's substitutions in the file are filled in."),
  namespace: text('The namespace that its names are put in.'),
  rewrites: named(anyName, value("Replaces the value of each of the file's parameters that has this name.")),
  values: parameters,
  commandLine: flag(
    "Whether it is among the node's `args`, and so comes first and is for the whole process.",
  ),
  shared: flag('Whether it is given to all the nodes of a group, whichever of them declare it.'),
  if: condition,
  at: evidence,
});

const parameterSources = Type.Optional(
  Type.Array(parameterSource, { description: 'Applied in order, so that a later one wins.' }),
);

export const systemNode = object(
  'A running node. Its key is the name that it runs with, unless it has `name`.',
  {
    from: form('package.artifact, such as turtlesim.turtlesim_node', /^\w[\w-]*\.\w[\w.+/-]*$|\$\(|\*/),
    name: Type.Optional(
      Type.Unsafe<string | null>({
        type: ['string', 'null'],
        description: "The name that it runs with, or null for its code's own.",
      }),
    ),
    plugin: text('The class of a component or nodelet, which is then loaded and not run as an executable.'),
    container: text('The name of the node that it is loaded into.'),
    if: condition,
    namespace,
    args: Type.Optional(Type.Array(Type.String(), { description: 'The words of its command line.' })),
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
    remap,
    parameterSources,
    parameters,
    after,
    later,
    ignore,
    at: evidence,
  },
);

export const subsystem = object('Another system, run as a part of this one.', {
  from: form('package.system, or the name of a system alone', /^\w[\w.+-]*$|\$\(|\*/),
  fromFile: text('The launch file that is included. The system that has this fromFile is the one meant.'),
  if: condition,
  namespace,
  arguments: named(anyName, value("The value for the subsystem's argument.")),
  scope: Type.Optional(
    oneOf(
      "With inherited it also sees its parent's arguments. With shared, later subsystems see its own too.",
      ['inherited', 'shared'],
    ),
  ),
  passed: Type.Optional(
    Type.Array(Type.String(), {
      description:
        'The arguments that the include itself passes, where that is not all of them. * is any, and an empty text none.',
    }),
  ),
  remap,
  parameterSources,
  after,
  later,
  ignore,
  at: evidence,
});

export const leftovers = object(
  'What a ROS 2 launch file sets outside groups, for all that follows its include.',
  {
    namespace,
    arguments: named(anyName, value('The value that it gives the argument.')),
    remap,
    parameterSources,
    after,
  },
);

export const unreadAttribute = object(
  'An attribute that launch does not take, so that it refuses the file.',
  {
    tag: Type.String(),
    attribute: Type.String(),
    meant: text('The attribute that has its meaning or a similar name, or an empty text if ROS 2 has none.'),
    since: text('The first distro that takes it, if any does.'),
    at: evidence,
  },
);

export const program = object('A command that launch runs, as with ExecuteProcess.', {
  command: Type.Array(Type.String(), { description: 'Its words.' }),
  shell: flag('Whether a shell runs it, so that a substitution may give several words.'),
  if: condition,
  at: evidence,
});

export const connection = object('Two ports that must talk. Each is an interface name or node/port.', {
  from: Type.String({ description: 'A publisher or a server.' }),
  to: Type.String({ description: 'A subscriber or a client.' }),
  ignore,
});

export const process = object('Nodes that share one process.', {
  nodes: Type.Optional(Type.Array(Type.String())),
  threads: Type.Optional(Type.Integer({ minimum: 1, maximum: 2 ** 16 })),
});

export const argument = object('A value chosen at launch.', {
  default: Type.Optional(value('The value when none is given.')),
  choices: Type.Optional(Type.Array(Type.String(), { description: 'The values that it may take.' })),
  required: flag('Whether launch refuses an include that does not pass it.'),
  description,
});

export const system = object('Nodes that run together.', {
  description,
  fromFile: text("The launch file that starts it: the package's name, then the file's path inside it."),
  launchFile: flag(
    "Whether it was read from that launch file, and so follows launch's rules and not those of written models.",
  ),
  arguments: named(anyName, argument),
  parameters: named(anyName, parameter),
  parameterSources,
  subSystems: named(anyName, subsystem),
  nodes: named(anyName, systemNode),
  programs: named(anyName, program),
  leaves: Type.Optional(leftovers),
  unreadAttributes: Type.Optional(Type.Array(unreadAttribute)),
  processes: named(anyName, process),
  connections: Type.Optional(Type.Array(connection)),
  ...robot,
  ignore,
  at: text('The file that it was read from, relative to the package.'),
});
