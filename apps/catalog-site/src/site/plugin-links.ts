import {
  compareText,
  groupBy,
  plainClassName,
  resolve,
  showSubject,
  type Artifact,
  type Catalog,
  type PageSubject,
  type PluginSubject,
} from '@roscatalog/models';
import type { Reference } from './references.ts';

/** The plugins and hosts of the current versions, by `baseKey`. */
export interface Bases {
  plugins: ReadonlyMap<string, PluginSubject[]>;
  hosts: ReadonlyMap<string, PageSubject[]>;
}

export function baseKey({ entry }: PageSubject, base: string): string {
  return `${entry.ros} ${plainClassName(base)}`;
}

export function interfaceOf(subject: PageSubject): Artifact | undefined {
  return subject.kind === 'node' ? subject.artifact : subject.kind === 'plugin' ? subject.plugin : undefined;
}

export function basesOf(current: readonly PageSubject[]): Bases {
  const sorted = current.filter(interfaceOf).sort((a, b) => compareText(showSubject(a), showSubject(b)));
  const loading = sorted.flatMap((host) =>
    [...new Set(interfaceOf(host)?.loads?.map(({ base }) => baseKey(host, base)))].map((key) => ({
      key,
      host,
    })),
  );
  return {
    plugins: groupBy(
      sorted.filter((each) => each.kind === 'plugin'),
      (each) => baseKey(each, each.plugin.base),
    ),
    hosts: new Map(
      [...groupBy(loading, ({ key }) => key)].map(([key, all]) => [key, all.map(({ host }) => host)]),
    ),
  };
}

/** The plugins that a system loads at its default arguments. */
export function pluginReferences(user: PageSubject, catalog: Catalog): Reference[] {
  if (user.kind !== 'system') return [];
  return resolve(user, new Map(), catalog).nodes.flatMap((node) =>
    node.plugins.flatMap(({ found, instance }): Reference[] =>
      found
        ? [
            {
              user,
              target: { kind: 'plugin', ...found },
              role: 'plugin',
              name: instance === node.name || !instance ? node.name : `${node.name}: ${instance}`,
            },
          ]
        : [],
    ),
  );
}
