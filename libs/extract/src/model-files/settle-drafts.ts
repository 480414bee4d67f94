import {
  TYPE_KINDS,
  artifactsOf,
  catalogOf,
  count,
  isExtracted,
  isFromSource,
  own,
  portOwnersOf,
  sectionsOf,
  showEntry,
  showList,
  splitVersion,
  stack,
  subjectsIn,
  typesOf,
  withImpliedDependencies,
  withPlainReferences,
  type Catalog,
  type Entry,
  type Finding,
} from '@roscatalog/models';
import type { Draft } from '../draft.ts';
import { joinArtifacts, splitArtifacts } from './join-artifacts.ts';
import { joinPlugins, withWrittenPlugins } from './join-plugins.ts';

/**
 * Fits drafts to the catalog that they are about to join: real types win over models of them, references
 * take our form, and every package that is referred to becomes a dependency.
 */
export function settleDrafts(
  drafts: readonly Draft[],
  catalog: Catalog,
): { drafts: Draft[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const alone = catalogOf(drafts.map(({ model }) => model));
  const settled = drafts.flatMap((draft) => {
    const kept =
      draft.isPartial && !isFromSource(draft.model)
        ? yieldToRealTypes(draft, catalog, findings)
        : draft.model;
    if (isFromSource(draft.model)) findings.push(...supersededModels(draft, catalog));
    if (subjectsIn(kept).length + portOwnersOf(kept).length === 0 && subjectsIn(draft.model).length > 0)
      return [];
    // One commit must give the same bytes in any catalog, so its references are settled from itself alone.
    const known = kept.commit === undefined ? stack(alone, catalog) : alone;
    return [{ ...draft, model: withImpliedDependencies(withPlainReferences(kept, known)) }];
  });
  return { drafts: settled, findings };
}

/** RosTooling's published .ros files mark every nested field as an array, so they must not hide the real ones. */
function yieldToRealTypes({ model, places }: Draft, catalog: Catalog, findings: Finding[]): Entry {
  const real = catalog.versions(model.name, model.ros).find(isFromSource);
  const types = typesOf(model);
  const known = types.filter(({ kind, name }) => own<unknown>(real?.[TYPE_KINDS[kind].section], name));
  if (!real || known.length === 0) return model;
  findings.push({
    rule: 'real-type-wins',
    severity: 'warning',
    message: `the catalog has the real files of ${showEntry(real)}, which win over the model of ${showList(
      known.map(({ name }) => name),
      4,
    )}`,
    hint: 'remove these types from the model',
    at: places.find([]),
  });
  return { ...model, ...sectionsOf(types.filter((type) => !known.includes(type))) };
}

function supersededModels({ model, places }: Draft, catalog: Catalog): Finding[] {
  // Looking a package up reads all its stored versions.
  if (typesOf(model).length === 0) return [];
  const [latest] = catalog.versions(model.name, model.ros);
  const known =
    latest && !isFromSource(latest)
      ? typesOf(latest).filter(({ kind, name }) => own<unknown>(model[TYPE_KINDS[kind].section], name))
      : [];
  if (!latest || known.length === 0) return [];
  const message = `the real files of ${count(known.length, 'type')} now win over their model in ${showEntry(latest)}`;
  return [
    {
      rule: 'real-type-wins',
      severity: 'warning',
      message,
      hint: `drop the model with \`catalog remove ${showEntry(latest)}\``,
      at: places.find([]),
    },
  ];
}

/** A .ros2 file added after its .ros file must not lose the types: what a file cannot say is carried over. */
export function withEarlierParts(draft: Draft, stored: Catalog): Draft {
  const { model } = draft;
  const earlier = stored
    .versions(model.name, model.ros)
    .find(({ version }) => splitVersion(version).upstream === model.version);
  if (!draft.isPartial || !earlier) return draft;
  const { written, extracted } = splitArtifacts(draft);
  const before = artifactsOf(earlier);
  const artifacts = {
    written: written.length > 0 ? written : before.filter(({ artifact }) => !isExtracted(artifact)),
    extracted: isFromSource(model) ? extracted : before.filter(({ artifact }) => isExtracted(artifact)),
  };
  return {
    ...draft,
    writtenArtifacts: artifacts.written.map(({ name }) => name),
    model: {
      ...model,
      ...(model.fromGitRepo === undefined && { fromGitRepo: earlier.fromGitRepo }),
      dependencies: { ...earlier.dependencies, ...model.dependencies },
      ...sectionsOf(typesOf(typesOf(model).length > 0 ? model : earlier)),
      artifacts: joinArtifacts(artifacts),
      ...joinPlugins(isFromSource(model) ? withWrittenPlugins(earlier) : earlier, model),
      systems: { ...earlier.systems, ...model.systems },
      tasks: { ...earlier.tasks, ...model.tasks },
    },
  };
}
