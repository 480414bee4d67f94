import { NO_VERSION, isFromSource, splitVersion, typesOf, type Finding } from '@roscatalog/models';
import type { Draft } from '../draft.ts';
import { mergeDrafts } from './merge-drafts.ts';

export interface ReadSource {
  name: string;
  commit?: string | undefined;
  packages: readonly Draft[];
}

export interface Pinning {
  draft: Draft;
  /** The source's other packages that hold types. */
  companions: Draft[];
  findings: Finding[];
}

export function needsPinning({ model }: Draft): boolean {
  return model.fromGitRepo !== undefined && !isFromSource(model);
}

/** Joins a model to its package as read from its `fromGitRepo`, which gives it a version, a commit and types. */
export function pinToSource(draft: Draft, source: ReadSource): Pinning {
  const { name, ros, version } = draft.model;
  const packages = source.packages.filter(({ model }) => model.ros === ros);
  const pkg = packages.find(({ model }) => model.name === name);
  const companions = packages.filter((each) => each !== pkg && typesOf(each.model).length > 0);
  const warning = (key: string, message: string, hint: string): Finding => ({
    rule: 'source',
    severity: 'warning',
    message,
    hint,
    at: draft.places.find([key]),
  });

  if (!pkg) {
    const finding = warning(
      'fromGitRepo',
      `${source.name} has no ROS ${ros} package ${name}, so its version is not known`,
      'check the name, and the :branch at the end of fromGitRepo',
    );
    const commit = packages.length > 0 ? source.commit : draft.model.commit;
    return { draft: { ...draft, model: { ...draft.model, commit } }, companions, findings: [finding] };
  }
  const {
    drafts: [merged = pkg],
    findings,
  } = mergeDrafts([pkg, { ...draft, model: { ...draft.model, version: NO_VERSION } }]);
  if (version !== NO_VERSION && splitVersion(version).upstream !== pkg.model.version) {
    findings.push(
      warning(
        'version',
        `the source is at version ${pkg.model.version}, not ${version}, and the entry follows the source`,
        'name the tag of that release at the end of fromGitRepo',
      ),
    );
  }
  return { draft: { ...merged, isPartial: draft.isPartial }, companions, findings };
}
