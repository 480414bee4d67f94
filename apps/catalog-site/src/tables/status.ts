import { artifactsOf, callsIn, compareText, showList, systemsOf, type Entry } from '@roscatalog/models';
import { idOfPath, plainSource, readRecord, recordPath, sourcesOf } from '@roscatalog/registry';
import { currentDistros, type Site } from '../site/load-site.ts';
import { sourceLinkOf } from '../site/source-link.ts';
import { nameCell, notedCell, type Row, type Span } from './cells.ts';

function coverageOf(entries: readonly Entry[]): Row {
  const { found, resolved } = callsIn(entries);
  const figure = (amount: number): string => amount.toLocaleString('en');
  return {
    Packages: figure(new Set(entries.map(({ name }) => name)).size),
    Nodes: figure(entries.flatMap(artifactsOf).length),
    Systems: figure(entries.flatMap(systemsOf).length),
    Resolved:
      found > 0 ? { share: resolved / found, text: `${figure(resolved)} of ${figure(found)}` } : undefined,
  };
}

export function distroRows({ own, distros, catalog, current }: Site): Row[] {
  const entries = current.flatMap(({ kind, entry }) => (kind === 'package' && own.has(entry) ? entry : []));
  return [...distros, 'none'].flatMap((distro) => {
    const some = entries.filter((entry) => {
      const homes = currentDistros(entry, catalog);
      return homes.length === 0 ? distro === 'none' : homes.includes(distro);
    });
    return some.length > 0 ? { Distro: nameCell(distro), ...coverageOf(some) } : [];
  });
}

/** A folder's path is its owner's affair, so it is not shown. */
export function sourceRows({ store }: Site): Row[] {
  const rows = [...sourcesOf(store).values()].map((listed) => {
    const { url: given, ref, tags, distro } = plainSource(listed);
    const record = readRecord(store, recordPath(listed));
    const last = record?.snapshots.at(-1);
    const entries =
      last?.entries
        .map(idOfPath)
        .filter((id) => store.has(id))
        .map((id) => store.read(id)) ?? [];
    const link = sourceLinkOf({ fromGitRepo: record?.url ?? given, commit: last?.commit });
    const label = link?.label ?? 'a local folder';
    const title: Span[] = [{ as: 'outside', text: label, url: link?.url }];
    const faults = last?.faults ? [`could not be read: ${showList(last.faults, 3)}`] : [];
    const row: Row = {
      Source: notedCell(title, last ? faults : ['not synced yet']),
      Branch: nameCell(tags === undefined ? (ref ?? last?.ref ?? '') : `tags ${last?.ref ?? ''}`),
      Distro: distro && nameCell(distro),
      Commit: last?.commit && nameCell(last.commit.slice(0, 7)),
      ...coverageOf(entries),
    };
    return { key: `${label.toLowerCase()} ${distro ?? ''}`, row };
  });
  return rows.sort((a, b) => compareText(a.key, b.key)).map(({ row }) => row);
}
