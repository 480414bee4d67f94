import type { ListedSource } from '@roscatalog/models';
import { idOfPath, type Store } from '../store/store.ts';
import { homeOf, plainSource, sourcesOf } from './listed-sources.ts';
import { readRecord, recordPath } from './records.ts';

/** The `index`th of `count` parts, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/**
 * The sources of one shard. Those that could write the same file are in the same one: the branches and tags of a
 * repository, and repositories that have had a package of one name.
 */
export function sourcesInShard(store: Store, { index, count }: Shard): ListedSource[] {
  const sources = [...sourcesOf(store).values()];
  const homes = sources.map((source) => homeOf(plainSource(source)).replace(/(\/-)?\/tree\/.*/, ''));
  const positions = new Map([...new Set(homes)].map((home, position) => [home, position]));

  const leaders = [...positions.values()];
  const leaderOf = (position: number): number => {
    const leader = leaders[position] ?? position;
    return leader === position ? position : leaderOf(leader);
  };
  const firstWith = new Map<string, number>();
  const placed = sources.map((source, at) => ({ source, position: positions.get(homes[at] ?? '') ?? 0 }));
  for (const { source, position } of placed) {
    const had = readRecord(store, recordPath(source))?.snapshots.flatMap(({ entries }) => entries) ?? [];
    for (const name of [...(source.packages ?? []), ...had.map((path) => idOfPath(path).name)]) {
      const pair = [leaderOf(position), leaderOf(firstWith.get(name) ?? position)];
      leaders[Math.max(...pair)] = Math.min(...pair);
      firstWith.set(name, position);
    }
  }
  return placed
    .filter(({ position }) => leaderOf(position) % count === index - 1)
    .map(({ source }) => source);
}
