import { relative, sep } from 'node:path';
import type { Draft, ExtractOptions } from '@roscatalog/extract';
import type { Catalog, Finding, ListedSource } from '@roscatalog/models';
import type { Reading, Source } from '@roscatalog/registry';
import { checkModel } from '@roscatalog/workspace';
import { followSources, readSource } from './read-source.ts';

export interface ListedReading {
  drafts: Draft[];
  findings: Finding[];
  reading: Reading;
  /** Whether the repository of a model that it follows was out of reach. */
  isIncomplete: boolean;
}

/** Reads an open source as its listing says. */
export async function readListed(
  source: Source,
  listed: ListedSource,
  options: { catalog: Catalog; timeout: number; mayLack: boolean } & Pick<ExtractOptions, 'onTrace'>,
): Promise<ListedReading> {
  const { packages, exclude, ros, distro, follow } = listed;
  const { catalog, timeout, mayLack, onTrace } = options;
  const read = await readSource(source, {
    packages,
    exclude,
    distro,
    mayLack,
    onTrace,
    models: { check: checkModel, catalog, ros },
  });
  const models = follow ? read.pinnable : [];
  const followed = await followSources(models, { timeout });
  const drafts = [...followed.drafts, ...read.drafts.filter((draft) => !models.includes(draft))];
  const faults = read.findings
    .filter(({ severity }) => severity === 'error')
    .map((each) => faultOf(each, source));
  const { url, ref, commit } = source;
  return {
    drafts,
    findings: [...followed.findings, ...read.findings],
    reading: {
      source: listed,
      url,
      ref,
      commit,
      packages: drafts.map(({ model }) => model),
      faults: [...new Set(faults)],
    },
    isIncomplete: followed.isIncomplete,
  };
}

/** Names the file of a finding as it is in its repository, on any machine. */
export function faultOf({ at, rule }: Finding, { root }: Source): string {
  if (!at) return rule;
  return root === undefined ? at.file : relative(root, at.file).replaceAll(sep, '/');
}
