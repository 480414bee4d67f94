import { artifactsOf, portsOf } from '@roscatalog/models';
import type { Rule } from './rule.ts';

export const qosInRos1: Rule = {
  name: 'qos-in-ros1',
  severity: 'warning',
  purpose: 'A ROS 1 port sets only `depth` (its queue size) and `durability` (latching).',
  checkEntry({ entry }, report) {
    for (const { name, artifact } of entry.ros === 1 ? artifactsOf(entry) : []) {
      for (const port of portsOf(artifact)) {
        for (const key of Object.keys(port.qos ?? {}).filter(
          (each) => each !== 'depth' && each !== 'durability',
        )) {
          report(
            ['artifacts', name, port.kind, port.name, 'qos', key],
            `ROS 1 has no QoS ${key}`,
            'remove it, or make this a ROS 2 model',
          );
        }
      }
    }
  },
};
