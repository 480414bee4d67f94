import {
  STATUS_TOPIC,
  hasAny,
  hasStatus,
  isBuiltInPort,
  isUnknown,
  nestedType,
  numberOf,
  parseTypeName,
  statesOf,
  withoutCount,
  type FoundArtifact,
  type NamedPort,
  type Port,
  type RosVersion,
  type Signal,
} from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { MOST_FIELDS, leavesOf } from './leaves.ts';
import { drawingsOf } from './plan-source.ts';
import type { Section, Source, Topic } from './plan.ts';

/** A node as it runs. */
export interface Placed extends Pick<Section, 'id' | 'name' | 'namespace'> {
  found: FoundArtifact;
  /** Each with its key in the model, and the name that it has after remapping. */
  ports: (NamedPort & { key: string })[];
}

function topicOf(name: string, { type, qos = {} }: Port, ros: RosVersion): Topic {
  return {
    name,
    type: ros === 1 ? type.replace('/msg/', '/') : type,
    isLatched: qos.durability === 'transient_local',
    isBestEffort: qos.reliability ? qos.reliability === 'best_effort' : qos.profile === 'sensor_qos',
  };
}

export function planSection({ found, ports, ...place }: Placed, { catalog, warn }: Context): Section {
  const { entry, artifact } = found;
  const { ros } = entry;
  const from = `${entry.name}/${found.name}`;

  const topics = ports.flatMap((port) => {
    if (port.kind !== 'publishers' && port.kind !== 'subscribers') return [];
    if (isUnknown(port.name) || !parseTypeName(port.type)) {
      warn(
        `the topic ${withoutCount(port.name)} of ${from} is left out, because its name or type is unknown`,
        `fill it in with \`catalog overlay ${entry.name}\``,
      );
      return [];
    }
    const { leaves, isCut } = leavesOf(port.type, entry, catalog);
    if (isCut) warn(`only the first ${MOST_FIELDS} fields of ${port.type} are shown`);
    if (leaves[0]?.path.length === 0)
      warn(`the fields of ${port.type} are not shown, because the catalog lacks it`, 'add its package');
    return [{ port, leaves, topic: topicOf(port.name, port, ros) }];
  });

  function signalSource([name, signal]: [string, Signal]): Source {
    const bound = topics.find(({ port }) => port.key === signal.topic);
    const root = signal.field?.split(/[.[\]]+/).filter(Boolean) ?? [];
    const drawings = drawingsOf(bound?.leaves ?? [], name, root, signal.unit);
    const readings = [...drawings.lanes, ...drawings.plots.flatMap((plot) => plot.readings)];
    if (readings.some(({ path }) => path.length > root.length)) return { ...drawings, topic: bound?.topic };
    // A field that the catalog cannot tell the type of is most likely a number.
    const isListed =
      root.length === 0 ||
      bound?.leaves.some(({ path }) => root.every((step, index) => path[index] === step));
    const single =
      readings.length > 0 || isListed
        ? drawings
        : drawingsOf([{ path: root, type: 'float64' }], name, root, signal.unit);
    // The status tells it without the bulk.
    return { ...single, value: name, isBulky: false, topic: drawings.isBulky ? undefined : bound?.topic };
  }

  const watched = new Map(
    topics
      .filter(({ port }) => !isBuiltInPort(port, artifact.lifecycle))
      .map((each) => [each.topic.name, each]),
  );
  const sources: Source[] = [
    ...(hasAny(artifact.signals)
      ? Object.entries(artifact.signals ?? {}).map(signalSource)
      : [...watched.values()].map(({ topic, leaves }) => ({ ...drawingsOf(leaves, topic.name), topic }))),
    ...Object.entries(artifact.variables ?? {})
      .filter(([, { type }]) => !nestedType(type) && !type.endsWith(']'))
      .map(([name, { type, unit }]) => ({ ...drawingsOf([{ path: [], type, unit }], name), value: name })),
  ];

  const rate = numberOf(artifact.rate) ?? Infinity;
  const status = {
    topic: topicOf(`~/${STATUS_TOPIC}`, { type: 'std_msgs/msg/String' }, ros),
    patience: rate > 0 ? Math.max(2, 3 / rate) : 2,
  };
  return {
    ...place,
    from,
    ros,
    description: artifact.description ?? '',
    status: hasStatus(artifact) ? status : undefined,
    machines: Object.entries(artifact.machines ?? {}).map(([name, each]) => ({
      name,
      states: statesOf(each),
    })),
    sources: sources.filter(({ plots, lanes }) => plots.length + lanes.length > 0),
    inputs: topics
      .filter(({ port }) => port.kind === 'subscribers' && !isBuiltInPort(port))
      .map(({ topic, leaves }) => ({ topic, fields: leaves })),
  };
}
