import type { Finding } from '@roscatalog/models';
import { inspectFile } from '../store/read-checked.ts';
import { readWrittenYaml } from '@roscatalog/formats';
import { fitsSchema } from '@roscatalog/validator';
import { idOfPath, type Store } from '../store/store.ts';
import { recordPaths } from './records.ts';

/** The faults of the files that sync keeps beside the entries. */
export function checkRecords(store: Store): Finding[] {
  const { files } = store;
  const ofRecords = recordPaths(store).flatMap((path) => {
    const text = files.read(path) ?? '';
    return fitsSchema('source', readWrittenYaml(text))
      ? []
      : inspectFile('source', text, files.nameOf(path)).findings;
  });
  const ofTags = store.distros().flatMap((distro) =>
    ['ros1', 'ros2'].flatMap((ros) =>
      files
        .list(`distros/${distro}/${ros}`)
        .filter((name) => name.endsWith('.yaml'))
        .flatMap((name) =>
          checkTag(store, `distros/${distro}/${ros}/${name}`, `${ros}/${name.slice(0, -'.yaml'.length)}`),
        ),
    ),
  );
  return [...ofRecords, ...ofTags];
}

function checkTag(store: Store, path: string, folder: string): Finding[] {
  const text = store.files.read(path) ?? '';
  const isStored = (version: string | undefined): boolean =>
    version === undefined || store.has(idOfPath(`${folder}/${version}.yaml`));
  const data = readWrittenYaml(text);
  if (fitsSchema('tag', data) && isStored(data.current)) return [];
  const { model, places, findings } = inspectFile('tag', text, store.files.nameOf(path));
  if (isStored(model?.current)) return findings;
  const message = `this tag points at ${folder}/${model?.current ?? ''}.yaml, which is not there`;
  const hint = 'restore that file from Git, or run `catalog sync`';
  return [
    ...findings,
    { rule: 'distro-tag', severity: 'warning', message, hint, at: places.find(['current']) },
  ];
}
