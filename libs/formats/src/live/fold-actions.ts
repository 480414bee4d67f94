import type { LivePort, PortKind } from '@roscatalog/models';

const ENDS = [
  { kind: 'actionservers', requests: 'subscribers', replies: 'publishers' },
  { kind: 'actionclients', requests: 'publishers', replies: 'subscribers' },
] as const;

/** An action of ROS 1 is five topics under its name. */
export function foldActions(ports: readonly LivePort[]): LivePort[] {
  const byName = new Map(ports.map((port) => [`${port.kind} ${port.name}`, port]));
  const folded = new Set<LivePort | undefined>();
  const actions: LivePort[] = [];
  for (const { kind, requests, replies } of ENDS)
    for (const goal of ports.filter((port) => port.kind === requests)) {
      const name = /^(.+)\/goal$/.exec(goal.name)?.[1];
      const [, pkg, type] = /^(\w+)\/msg\/(\w+)ActionGoal$/.exec(goal.type) ?? [];
      if (!name || !pkg || !type) continue;
      const topic = (side: PortKind, step: string): LivePort | undefined =>
        byName.get(`${side} ${name}/${step}`);
      const others = [
        topic(requests, 'cancel'),
        ...['status', 'result', 'feedback'].map((step) => topic(replies, step)),
      ];
      if (others.includes(undefined)) continue;
      for (const port of [goal, ...others]) folded.add(port);
      actions.push({ kind, name, type: `${pkg}/action/${type}`, qos: {} });
    }
  return [...ports.filter((port) => !folded.has(port)), ...actions];
}
