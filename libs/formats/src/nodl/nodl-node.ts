import {
  PORT_KINDS,
  type Artifact,
  type Location,
  type Port,
  type PortKind,
  type Qos,
} from '@roscatalog/models';
import type { SourceText } from '../text/source-text.ts';

export interface NodlNode {
  executable?: string | undefined;
  /** Each `at` in it is only a line number. */
  artifact: Artifact;
  /** Documents whose ports and parameters it has too: `local://<path>` or `nodl://<package>/<name>`. */
  includes: string[];
}

/** A topic, service or action as either form of NoDL writes it. */
export interface Endpoint {
  at: Location;
  name: string | undefined;
  type: string | undefined;
  description?: string | undefined;
  qos: (policy: string) => string | undefined;
}

export function addPort(artifact: Artifact, kind: PortKind, endpoint: Endpoint, source: SourceText): void {
  const { at, name, description } = endpoint;
  const { noun, typeKind } = PORT_KINDS[kind];
  const [, pkg, typeName] =
    new RegExp(`^(\\w+)/(?:${typeKind}/)?(\\w+)$`).exec(endpoint.type?.trim() ?? '') ?? [];
  if (!name) source.warn('nodl', at, `this ${noun} has no name`, 'give it one');
  else if (!pkg)
    source.warn('nodl', at, `the ${noun} ${name} has no valid type`, `write it as package/${typeKind}/Type`);
  const type = pkg && typeName ? `${pkg}/${typeKind}/${typeName}` : '*';
  const port: Port = {
    type,
    qos: qosOf(endpoint),
    description: description || undefined,
    at: String(at.line),
  };
  addNamed((artifact[kind] ??= {}), name || '*', port);
}

/** A name may be `__proto__`. */
export function addNamed<Item>(record: Record<string, Item>, name: string, value: Item): void {
  Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}

function qosOf({ qos }: Endpoint): Qos | undefined {
  const choose = <const Choice extends string>(policy: string, choices: Choice[]): Choice | undefined =>
    choices.find((choice) => choice === qos(policy)?.toLowerCase());
  const policies = {
    history: choose('history', ['keep_last', 'keep_all']),
    depth: /^\d{1,9}$/.test(qos('depth') ?? '') ? Number(qos('depth')) : undefined,
    reliability: choose('reliability', ['reliable', 'best_effort', 'best_available', 'system_default']),
    durability: choose('durability', ['volatile', 'transient_local', 'best_available', 'system_default']),
  };
  return Object.values(policies).some((policy) => policy !== undefined) ? policies : undefined;
}
