import {
  CatalogError,
  STATUS_TOPIC,
  checkBehaviour,
  hasStatements,
  hasStatus,
  type Catalog,
} from '@roscatalog/models';
import type { Dialect, Part } from '../node/dialect.ts';
import { NO_EXTENSION, type Extension } from '../node/extension.ts';
import { paragraphs, when } from '../node/lines.ts';
import type { PlannedNode, PlannedPort } from '../node/plan/plan.ts';
import { cppSyntax } from './cpp-syntax.ts';
import { membersOf, receiving } from './members.ts';
import { pythonSyntax } from './python-syntax.ts';
import { StatementWriter } from './statement-writer.ts';
import { statusOf } from './status.ts';

/** What a node's signals, variables, functions, conditions, machines and filters add to its base class. */
export function behaviourOf(node: PlannedNode, dialect: Dialect, catalog: Catalog): Extension {
  const { entry, artifact, executable } = node;
  if (!hasStatements(artifact)) return NO_EXTENSION;
  const { program, faults } = checkBehaviour({ entry, name: executable, artifact }, catalog);
  const refuse = (reason: string): never => {
    throw new CatalogError(
      'behaviour',
      `${executable} cannot be generated: ${reason}`,
      '`catalog validate` shows the faults of its model',
    );
  };
  if (faults[0]) refuse(faults[0].message);

  const [imports, dependencies] = [new Set<string>(), new Set<string>()];
  const messageType = (written: string): string => {
    const type = node.typeNamed(written) ?? refuse(`${written} is not a type`);
    imports.add(dialect.type(type).import);
    dependencies.add(type.package);
    return dialect.type(type).name;
  };
  const syntax = (dialect.language === 'cpp' ? cppSyntax : pythonSyntax)(messageType);
  const writer = new StatementWriter(program, syntax, {
    claim: (name) => node.claim(name, 'member'),
    now: dialect.now,
    log: dialect.log,
    publish: (topic, message) =>
      dialect.publish(
        node.ports.find(({ kind, key }) => kind === 'publishers' && key === topic) ??
          refuse(`it cannot publish ${topic}`),
        message,
      ),
    parameter: (name) =>
      dialect.read(node.parameters.find((each) => each.name === name) ?? refuse(`it cannot read ${name}`)),
  });

  const logic = syntax.logic(program, node.package, `${node.stem}_behaviour`);
  const { members, construct } = membersOf(writer, logic.prefix);
  const status = hasStatus(artifact) ? statusPublisher(node, dialect, writer, messageType) : undefined;
  const tick = [...writer.settle(), ...(status?.lines ?? [])];
  // All is written now, so that the types which it uses are known.
  const bodies = new Map(
    [...program.activities].map(([name, steps]) => [name, [...writer.steps(steps), ...writer.settle()]]),
  );
  const receivers = new Map(node.ports.map(({ key }) => [key, receiving(key, writer)]));
  return {
    imports: [...logic.imports, ...imports],
    members: paragraphs([...members, ...(status?.methods ?? []), status?.fields ?? []]),
    construct: paragraphs([status?.construct ?? [], construct]),
    onPhase: (phase) =>
      phase === 'start' ? writer.steps([{ kind: 'sample' }]) : when(phase === 'activate', ...writer.settle()),
    onMessage: (key) => receivers.get(key) ?? [],
    bodyOf: (name) => bodies.get(name),
    timers: tick.length > 0 ? [{ seconds: program.period, lines: tick }] : [],
    files: logic.files,
    dependencies: [...dependencies],
  };
}

function statusPublisher(
  node: PlannedNode,
  dialect: Dialect,
  writer: StatementWriter,
  messageType: (type: string) => string,
): Part & { lines: string[] } {
  const type = 'std_msgs/msg/String';
  const port: PlannedPort = {
    kind: 'publishers',
    key: STATUS_TOPIC,
    // roscpp refuses a relative name that starts with an underscore.
    name: dialect.ros === 1 ? [{ of: 'fullName' }, `/${STATUS_TOPIC}`] : [`~/${STATUS_TOPIC}`],
    type: { package: 'std_msgs', kind: 'msg', name: 'String' },
    qos: { depth: 10 },
    member: node.claim('behaviour_publisher', 'field'),
    sender: node.claim('publish_behaviour', 'method'),
    receiver: '',
    callback: '',
    description: 'Tells a dashboard the values, formulas and states.',
  };
  messageType(type);
  const { syntax } = writer;
  return {
    ...dialect.port(port, node, []),
    lines: [
      syntax.declare({ name: 'status', type }, undefined),
      ...statusOf(writer, 'status.data'),
      dialect.publish(port, 'status'),
    ],
  };
}
