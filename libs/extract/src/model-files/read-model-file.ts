import type { Company, Language } from '@roscatalog/formats';
import { hasErrors, startOf, type Finding, type ModelFile } from '@roscatalog/models';
import type { CheckModel, Draft } from '../draft.ts';

export interface ModelDraft extends Draft<ModelFile> {
  /** Whether it names no package of its own. */
  isLoose: boolean;
}

export interface ModelFileReading {
  /** With errors among the findings, these hold what was sound: good for checking, but not for storing. */
  drafts: ModelDraft[];
  findings: Finding[];
}

export function readModelFile(
  text: string,
  file: string,
  language: Language,
  check: CheckModel,
  company?: Company,
): ModelFileReading {
  const { models, findings } = language.read(text, file, company);
  if (hasErrors(findings)) return { drafts: [], findings };
  if (models.every(({ model }) => model === null)) {
    const hint = 'start one with the name of a package; docs/models.md has examples';
    return {
      drafts: [],
      findings: [
        { rule: 'syntax', severity: 'error', message: 'the file holds no model', hint, at: startOf(file) },
      ],
    };
  }
  const checked = models.map((read) => ({ read, ...check(read) }));
  return {
    drafts: checked.flatMap(({ read: { places, isLoose = false, likelyRos }, model }) =>
      model
        ? [
            {
              model,
              places,
              isLoose,
              likelyRos,
              isPartial: !language.holdsWholePackage,
              writtenArtifacts: Object.keys(model.artifacts ?? {}),
            },
          ]
        : [],
    ),
    findings: [...findings, ...checked.flatMap((each) => each.findings)],
  };
}
