import { join } from 'node:path';
import { extract, pinToSource, type Draft, type ExtractOptions, type Extraction } from '@roscatalog/extract';
import { CatalogError, distroOfBranch, isCatalogError, showEntry, type Finding } from '@roscatalog/models';
import { openNamedSource, type Source, type SourceOptions } from '@roscatalog/registry';
import { GRAMMARS } from '../installation.ts';
import { remark, status } from '../output/terminal.ts';
import { tuneEngine } from '../tune-engine.ts';
import { startThreads } from './start-threads.ts';

/** Extracts from an open source, and refuses one in which there is nothing to find. */
export async function readSource(
  source: Source,
  options: Pick<ExtractOptions, 'packages' | 'distro' | 'exclude' | 'mayLack' | 'models' | 'onTrace'>,
): Promise<Extraction> {
  const { tree, root, folder, fromGitRepo, commit } = source;
  const nameOf = root === undefined ? undefined : (path: string): string => join(root, path);
  tuneEngine();
  const extraction = await extract(tree, {
    ...options,
    distro: options.distro ?? distroOfBranch(source.ref),
    folder,
    fromGitRepo,
    commit,
    nameOf,
    grammars: GRAMMARS,
    startThreads,
  });
  if (extraction.drafts.length > 0 || extraction.findings.length > 0)
    return { ...extraction, findings: [...source.findings, ...extraction.findings] };

  const hints = [
    'a package is a folder with a package.xml and no COLCON_IGNORE or CATKIN_IGNORE',
    ...(commit ? ['try another branch with --ref'] : []),
    ...(commit && root !== undefined ? ['--working-tree reads files that are not committed'] : []),
    ...source.findings.map(({ message }) => message),
  ];
  throw new CatalogError(
    'no-packages',
    `found no ROS package or model file in ${folder ? `${folder} of ` : ''}${source.name}`,
    hints.join('; '),
  );
}

/** Clones the `fromGitRepo` of each model. One that cannot be had leaves its model as it is, with a warning. */
export async function followSources(
  models: readonly Draft[],
  options: Pick<SourceOptions, 'timeout' | 'ref'>,
): Promise<Pick<Extraction, 'drafts' | 'findings'> & { isIncomplete: boolean }> {
  const readings = new Map<string, Promise<{ source: Source; extraction: Extraction }>>();
  const read = async (
    url: string,
    ref: string | undefined,
  ): Promise<{ source: Source; extraction: Extraction }> => {
    remark([`Fetching ${url}`]);
    const source = await openNamedSource(url, { ...options, ref, onProgress: status });
    return { source, extraction: await readSource(source, {}) };
  };

  const drafts: Draft[] = [];
  const companions = new Set<Draft>();
  const findings = new Set<Finding>();
  for (const model of models) {
    const { fromGitRepo = '', commit } = model.model;
    const key = `${fromGitRepo} ${commit ?? ''}`;
    const reading = readings.get(key) ?? read(model.writtenSource ?? fromGitRepo, options.ref ?? commit);
    readings.set(key, reading);
    try {
      const { source, extraction } = await reading;
      const pinned = pinToSource(model, { ...source, packages: extraction.drafts });
      // Pinned by its commit, the entry still belongs to the branch that the model names.
      drafts.push(commit ? { ...pinned.draft, model: { ...pinned.draft.model, fromGitRepo } } : pinned.draft);
      for (const companion of pinned.companions) companions.add(companion);
      for (const finding of [...extraction.findings, ...pinned.findings]) findings.add(finding);
    } catch (error) {
      if (!isCatalogError(error)) throw error;
      drafts.push(model);
      const message = `${error.message}; ${showEntry(model.model)} is added without its source`;
      findings.add({
        rule: 'source',
        severity: 'warning',
        message,
        hint: error.hint,
        at: model.places.find(['fromGitRepo']),
      });
    }
  }
  const names = new Set(drafts.map(({ model }) => model.name));
  return {
    drafts: [...drafts, ...[...companions].filter(({ model }) => !names.has(model.name))],
    isIncomplete: drafts.some((draft) => models.includes(draft)),
    findings: [...findings].map((finding) => ({ ...finding, severity: 'warning' })),
  };
}
