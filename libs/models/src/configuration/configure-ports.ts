import { isUnknown } from '../names.ts';
import { portsOf, type NamedPort } from '../ports.ts';
import { memoize, own } from '../records.ts';
import type { GraphNode, GraphPort } from '../resolve/graph.ts';
import type { Artifact, Port } from '../schemas/types.ts';
import { withoutCount } from '../unknown.ts';
import { instancesOf } from './instances.ts';
import {
  evaluateTemplate,
  fillTemplate,
  parametersIn,
  truthOfValue,
  type TemplateContext,
} from './node-template.ts';
import type { NodeParameters } from './node-parameters.ts';

/** The node itself, one of its plugins, or a node of one of its behaviour trees. */
export interface PortMaker {
  model: Artifact;
  context: TemplateContext;
  isCertain: boolean;
  /** Absent where its templates read something else, as those of a tree's node read attributes. */
  parameters?: NodeParameters;
  via?: GraphPort['via'];
}

const portsOfModel = memoize(portsOf);

/** The ports that it makes in this configuration. */
export function portsMadeBy(maker: PortMaker, node: GraphNode): GraphPort[] {
  return portsOfModel(maker.model).flatMap((port) =>
    instancesOf(port, maker.context).map(({ context, isCertain }): GraphPort => {
      const name = nameOf(port, context, maker.parameters);
      const isDecided = port.if !== undefined || port.each !== undefined;
      const isSure = maker.isCertain && isCertain && (isDecided || !port.conditional);
      const { kind, nameFrom, pattern, filter, onHelper, description, at } = port;
      const { type, otherTypes, qos } = chosenCase(port, context);
      // Every key is written out, so that all ports have one shape, which V8 reads faster.
      return {
        kind,
        key: port.each || maker.via ? name : port.name,
        name,
        node,
        interfaces: [],
        via: maker.via,
        type,
        otherTypes,
        nameFrom,
        conditional: isSure ? undefined : true,
        onHelper,
        pattern,
        filter,
        qos,
        description,
        at,
      };
    }),
  );
}

/** A port of `portsMadeBy`, without what ties it to one graph. */
export function asInModel(port: GraphPort): Port {
  const { type, otherTypes, nameFrom, conditional, onHelper, pattern, filter, qos, description, at } = port;
  return { type, otherTypes, nameFrom, conditional, onHelper, pattern, filter, qos, description, at };
}

/** The name that the code gives a port, with the parameters as the system sets them, or else at their defaults. */
function nameOf(
  { name, nameFrom }: NamedPort,
  context: TemplateContext,
  parameters: NodeParameters | undefined,
): string {
  if (nameFrom === undefined) return withoutCount(name);
  const likely = parameters ? { ...context, valueOf: parameters.likelyValueOf.bind(parameters) } : context;
  const filled = fillTemplate(nameFrom, likely).replace(/^\/\/+/, '/');
  // A person may have named a port whose parameter has no default.
  const isUnset = (): boolean =>
    !/\$\((node|namespace|item|instance|owner|argument)\b/.test(nameFrom) &&
    !parametersIn(nameFrom).some((each) => parameters?.isGiven(each) ?? context.valueOf(each) !== null);
  return filled === '' || (isUnknown(filled) && isUnset()) ? withoutCount(name) : filled;
}

function chosenCase(
  port: NamedPort,
  context: TemplateContext,
): Pick<NamedPort, 'type' | 'otherTypes' | 'qos'> {
  if (!port.cases) return port;
  for (const { if: condition, type, qos } of port.cases) {
    const truth = truthOfValue(evaluateTemplate(condition, context));
    if (truth === undefined) return port;
    if (truth)
      return { type: type === undefined ? port.type : fillTemplate(type, context), qos: qos ?? port.qos };
  }
  const others = port.otherTypes?.filter((other) => !port.cases?.some(({ type }) => type === other));
  return { type: port.type, otherTypes: others?.length ? others : undefined, qos: port.qos };
}

/** Several plugins may make one port, as each behaviour publishes cmd_vel. A certain one stands for them all. */
export function distinctPorts(ports: readonly GraphPort[]): GraphPort[] {
  const distinct = new Map<string, GraphPort>();
  for (const port of ports) {
    // Two plugins' unknown names are not known to be equal.
    const name = port.via && isUnknown(port.name) ? distinct.size : port.key;
    // What is made on a helper may be for a node that the plugin has to itself.
    const isApart = port.onHelper && own(port.via?.entry.plugins, port.via?.name ?? '')?.node;
    const key = `${port.kind} ${name} ${port.type} ${isApart || ''}`;
    const known = distinct.get(key);
    if (!known || (known.conditional && !port.conditional)) distinct.set(key, port);
  }
  return [...distinct.values()];
}
