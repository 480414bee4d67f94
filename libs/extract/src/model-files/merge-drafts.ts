import {
  NO_VERSION,
  Places,
  groupBy,
  isFromSource,
  sectionsOf,
  showTypeName,
  typesOf,
  type Entry,
  type Finding,
} from '@roscatalog/models';
import { definedTwice } from '../defined-twice.ts';
import type { Draft } from '../draft.ts';
import { joinArtifacts, splitArtifacts, type Artifacts } from './join-artifacts.ts';
import { joinPlugins, writtenPluginsOf } from './join-plugins.ts';

/** Makes one draft of all that describe the same package. Where they overlap, the earlier stands, but see `joinArtifacts`. */
export function mergeDrafts(drafts: readonly Draft[]): { drafts: Draft[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const groups = [...groupBy(drafts, ({ model }) => `${model.ros}/${model.name}`).values()].flatMap(
    splitByVersion,
  );
  const merged = groups.map((group) => {
    findings.push(...group.flatMap((draft, index) => overlapOf(group.slice(0, index), draft) ?? []));
    return group.reduce(mergeTwo);
  });
  return { drafts: merged, findings };
}

/** Files that state different versions are different entries, as in a catalog's own folder. */
function splitByVersion(drafts: Draft[]): Draft[][] {
  const usual = drafts.find(({ model }) => model.version !== NO_VERSION)?.model.version ?? NO_VERSION;
  return [...groupBy(drafts, ({ model }) => (model.version === NO_VERSION ? usual : model.version)).values()];
}

function overlapOf(earlier: readonly Draft[], draft: Draft): Finding | undefined {
  const outcome = 'the two are merged, and the other wins where they differ';
  for (const rival of earlier) {
    const bothHave = (parts: (entry: Entry) => unknown[]): boolean =>
      parts(rival.model).length > 0 && parts(draft.model).length > 0;
    const system = Object.keys(draft.model.systems ?? {}).find((name) =>
      Object.hasOwn(rival.model.systems ?? {}, name),
    );
    if (system) return definedTwice(rival, draft, 'this one is left out', ['systems', system]);
    const plugin = writtenPluginsOf(draft.model).find((name) => writtenPluginsOf(rival.model).includes(name));
    if (plugin) return definedTwice(rival, draft, 'this one is left out', ['plugins', plugin]);
    if (bothHave(typesOf))
      return definedTwice(
        rival,
        draft,
        isFromSource(rival.model) ? 'its real .msg, .srv and .action files win' : outcome,
      );
    // A model of a node is meant to stand in for its code, and one commit read twice says one thing.
    const isReadTwice = rival.model.commit !== undefined && rival.model.commit === draft.model.commit;
    const [ofRival, ofDraft] = [splitArtifacts(rival), splitArtifacts(draft)];
    const clash = (origin: keyof Artifacts): boolean =>
      ofRival[origin].length > 0 && ofDraft[origin].length > 0;
    if (clash('written') || (clash('extracted') && !isReadTwice)) return definedTwice(rival, draft, outcome);
  }
  return undefined;
}

function mergeTwo(first: Draft, second: Draft): Draft {
  const [a, b] = [first.model, second.model];
  const [ofFirst, ofSecond] = [splitArtifacts(first), splitArtifacts(second)];
  const written = [...ofSecond.written, ...ofFirst.written];
  const places = new Places();
  for (const { name } of ofSecond.written.filter((each) => !first.writtenArtifacts?.includes(each.name)))
    places.include(second.places.below(['artifacts', name]), ['artifacts', name]);
  for (const name of writtenPluginsOf(b).filter((each) => !writtenPluginsOf(a).includes(each)))
    places.include(second.places.below(['plugins', name]), ['plugins', name]);
  places.include(first.places);
  places.include(second.places);
  const stated = Object.entries(a).filter(([, value]: [string, unknown]) => value !== undefined);
  const model: Entry = {
    ...b,
    ...Object.fromEntries(stated),
    // A URL and a commit belong together, so both come from one of the two.
    ...provenanceOf(isFromSource(a) || a.fromGitRepo !== undefined ? a : b),
    version: a.version === NO_VERSION ? b.version : a.version,
    dependencies: { ...b.dependencies, ...a.dependencies },
    ...sectionsOf([
      ...new Map([...typesOf(b), ...typesOf(a)].map((type) => [showTypeName(type), type])).values(),
    ]),
    artifacts: joinArtifacts({ written, extracted: [...ofSecond.extracted, ...ofFirst.extracted] }),
    ...joinPlugins(b, a),
    systems: { ...b.systems, ...a.systems },
    tasks: { ...b.tasks, ...a.tasks },
  };
  return {
    model,
    places,
    isPartial: first.isPartial && second.isPartial,
    writtenSource: first.writtenSource ?? second.writtenSource,
    writtenArtifacts: written.map(({ name }) => name),
  };
}

function provenanceOf({ fromGitRepo, commit, path }: Entry): Partial<Entry> {
  return { fromGitRepo, commit, path };
}
