import {
  PORT_KINDS,
  groupBy,
  portKinds,
  typeNamed,
  type NamedPort,
  unmetPolicies,
  type Qos,
  type PageSubject,
} from '@roscatalog/models';
import { currentDistros, type Site } from './load-site.ts';
import { latestPathOf } from './paths.ts';
import type { Reference } from './references.ts';

/** What refers to a subject. Each user is there once: in the version that uses this very one, or else in its latest. */
export function usesOf(subject: PageSubject, site: Site): Reference[] {
  const uses = subject.kind === 'plugin' ? site.pluginUses() : site.uses;
  const byUser = groupBy(uses.get(latestPathOf(subject)) ?? [], ({ user }) => latestPathOf(user));
  return [...byUser.values()].flatMap((references) => {
    const { user } = references.find(({ target }) => target.entry === subject.entry) ?? references[0];
    return references.filter((each) => each.user === user);
  });
}

export interface Peers {
  /** The page of the port's type, which lists all that have it. */
  type: PageSubject;
  role: string;
  /** The likeliest first. */
  fitting: Reference[];
}

/** The nodes that a port could be connected to: the other end of its type, in its distro, with a QoS that matches. */
export function peersOf(port: NamedPort, node: PageSubject, site: Site): Peers | undefined {
  const type = typeNamed(port.type, node.entry, site.catalog);
  const { pattern, end } = PORT_KINDS[port.kind];
  const opposite = portKinds.find(
    (kind) => PORT_KINDS[kind].pattern === pattern && PORT_KINDS[kind].end !== end,
  );
  if (!type || !opposite) return undefined;
  const distros = currentDistros(node.entry, site.catalog);
  const isInDistro = ({ user }: Reference): boolean => {
    const theirs = currentDistros(user.entry, site.catalog);
    return distros.length === 0 || theirs.length === 0 || theirs.some((each) => distros.includes(each));
  };
  const matches = ({ port: other }: Reference): boolean =>
    other?.kind === opposite &&
    (node.entry.ros === 1 ||
      (end === 'from' ? delivers(port.qos, other.qos) : delivers(other.qos, port.qos)));
  const lastStep = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
  const likelihood = ({ user, name }: Reference): number =>
    2 * Number(lastStep(name) === lastStep(port.name)) +
    Number(user.entry.fromGitRepo === node.entry.fromGitRepo);

  const candidates = (site.uses.get(latestPathOf(type)) ?? [])
    .filter((each) => matches(each) && isInDistro(each) && latestPathOf(each.user) !== latestPathOf(node))
    .sort((a, b) => likelihood(b) - likelihood(a));
  const fitting = [...groupBy(candidates, ({ user }) => latestPathOf(user)).values()].map(([first]) => first);
  return { type, role: PORT_KINDS[opposite].noun, fitting };
}

/** A QoS that is not stated is not known, and rules nothing out. */
function delivers(offered: Qos | undefined, asked: Qos | undefined): boolean {
  return !offered || !asked || unmetPolicies(offered, asked).length === 0;
}
