import {
  PORT_KINDS,
  expectedName,
  isBuiltInPort,
  isUnknown,
  plainParameterName,
  portsOf,
  type NamedPort,
  type PortKind,
  type RosVersion,
  type TypeName,
} from '@roscatalog/models';
import { identifierOf, isKeyword } from '../identifiers.ts';
import type { Piece, PlannedNode, PlannedPort, Warn } from './plan.ts';

type Node = Omit<PlannedNode, 'ports' | 'activities'>;

/** What ends the name of a port's member, and of its callback if it has one. */
const ENDINGS: Record<PortKind, [member: string, callback?: string]> = {
  publishers: ['publisher'],
  subscribers: ['subscriber', ''],
  serviceservers: ['server', '_request'],
  serviceclients: ['client'],
  actionservers: ['action_server', '_goal'],
  actionclients: ['action_client'],
};

const ONLY_IN_ROS2 = ['action_msgs', 'builtin_interfaces', 'lifecycle_msgs', 'rcl_interfaces'];

export function planPorts(node: Node, warn: Warn): PlannedPort[] {
  const { ros } = node.entry;
  return portsOf(node.artifact).flatMap((port) => {
    const { kind, name: key } = port;
    const { noun, pattern } = PORT_KINDS[kind];
    // ROS 2 makes these itself, and a second server would answer in its place.
    if (
      ros === 2 &&
      kind === 'serviceservers' &&
      /^~\/\w+$/.test(key) &&
      isBuiltInPort(port, node.isLifecycle)
    )
      return [];
    const type = node.typeNamed(port.type);
    const fault = faultOf(port, type, ros);
    if (fault)
      warn(`the ${noun} ${key} is left out, since ${fault}`, 'complete it in the model, or in an overlay');
    if (fault || !type) return [];
    const hasQos = pattern === 'topic' || (pattern === 'service' && ros === 2);
    if (port.qos && !hasQos) warn(`the ${noun} ${key} gets ROS's usual QoS`);
    const id = identifierOf(key, 'port');
    const [member, callback] = ENDINGS[kind];
    const method = (verb: string): string =>
      callback === undefined ? '' : node.claim(`${verb}_${id}${callback}`, 'message');
    return {
      kind,
      key,
      name: piecesOf(port, node, warn),
      type,
      qos: hasQos ? port.qos : undefined,
      member: node.claim(`${id}_${member}`, 'port'),
      sender: kind === 'publishers' ? node.claim(`publish_${id}`, 'message') : '',
      receiver: method('receive'),
      callback: method('on'),
      description: port.description ?? '',
    };
  });
}

function faultOf(
  { kind, name, type: written }: NamedPort,
  type: TypeName | undefined,
  ros: RosVersion,
): string | undefined {
  if (isUnknown(name)) return 'its name is unknown';
  if (isUnknown(written)) return 'its type is unknown';
  if (expectedName('port', name, ros)) return `its name is not valid in ROS ${ros}`;
  const isSpelled = (part: string): boolean => /^[A-Za-z]\w*$/.test(part) && !isKeyword(part);
  if (type?.kind !== PORT_KINDS[kind].typeKind || ![type.package, type.name].every(isSpelled))
    return `${written} cannot be its type`;
  return ros === 1 && ONLY_IN_ROS2.includes(type.package) ? `ROS 1 has no ${type.package}` : undefined;
}

function piecesOf(
  { kind, name, nameFrom }: NamedPort,
  { parameters, entry: { ros } }: Node,
  warn: Warn,
): Piece[] {
  if (nameFrom === undefined) return [name];
  const pieceOf = (text: string): Piece | undefined => {
    if (text === '$(namespace)/$(node)') return { of: 'fullName' };
    if (text === '$(node)') return { of: 'node' };
    if (text === '$(namespace)') return { of: 'namespace' };
    const [, wanted] = /^\$\(param (.+)\)$/.exec(text) ?? [];
    if (wanted === undefined) return /^[\w/~{}]+$/.test(text) ? text : undefined;
    const parameter = parameters.find((each) => each.name === plainParameterName(wanted, ros));
    const isText = !parameter?.isArray && (parameter?.kind === 'String' || parameter?.kind === 'Integer');
    if (!isText) return undefined;
    // A person may have named a port whose parameter has no default.
    if (text === nameFrom && parameter.kind === 'String' && !parameter.isRequired) parameter.default ??= name;
    return parameter.default === undefined && !parameter.isRequired ? undefined : { parameter };
  };
  // ROS 2 refuses the // that the root namespace would give, and a relative name means the same.
  const template = ros === 2 ? nameFrom.replace(/^\$\(namespace\)\/(?!\$\(node\))/, '') : nameFrom;
  const pieces = template
    .split(/(\$\(namespace\)\/\$\(node\)|\$\([^()]*\))/)
    .filter(Boolean)
    .map(pieceOf);
  if (pieces.length > 0 && pieces.every((piece) => piece !== undefined)) return pieces;
  warn(`the ${PORT_KINDS[kind].noun} ${name} has a fixed name, since ${nameFrom} is not known to be text`);
  return [name];
}

/** Takes the `~` off a private name, for ROS 1's libraries, which each have a way of their own to say it. */
export function splitPrivate(name: Piece[]): { isPrivate: boolean; rest: Piece[] } {
  const [first, ...others] = name;
  if (typeof first !== 'string' || !first.startsWith('~')) return { isPrivate: false, rest: name };
  const head = first.replace(/^~\/?/, '');
  return { isPrivate: true, rest: head === '' && others.length > 0 ? others : [head, ...others] };
}

export function hasActions(ports: PlannedPort[]): boolean {
  return ports.some(({ type }) => type.kind === 'action');
}
