import { artifactsOf, pairArtifacts, type Artifact, type FoundArtifact } from '@roscatalog/models';
import type { Draft } from '../draft.ts';

export interface Artifacts {
  written: FoundArtifact[];
  extracted: FoundArtifact[];
}

export function splitArtifacts({ model, writtenArtifacts }: Draft): Artifacts {
  const names = new Set(writtenArtifacts);
  const artifacts = artifactsOf(model);
  return {
    written: artifacts.filter(({ name }) => names.has(name)),
    extracted: artifacts.filter(({ name }) => !names.has(name)),
  };
}

/**
 * A person's model of a node replaces all that was read from that node's code. Otherwise, of two artifacts with
 * one name, the later stands.
 */
export function joinArtifacts(artifacts: Artifacts): Record<string, Artifact> {
  const distinct = (list: FoundArtifact[]): FoundArtifact[] => [
    ...new Map(list.map((each) => [each.name, each])).values(),
  ];
  const [written, extracted] = [distinct(artifacts.written), distinct(artifacts.extracted)];
  const replaced = new Set(pairArtifacts(written, extracted).values());
  return Object.fromEntries(
    [...extracted.filter((each) => !replaced.has(each)), ...written].map(({ name, artifact }) => [
      name,
      artifact,
    ]),
  );
}
