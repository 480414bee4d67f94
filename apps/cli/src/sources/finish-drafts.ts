import { mergeDrafts, settleDrafts, type Draft } from '@roscatalog/extract';
import { compareText, showEntry, showList, type Catalog, type Finding } from '@roscatalog/models';
import { withOverlay, type Addition, type Store } from '@roscatalog/registry';

/** Makes drafts into what a store would hold: one for each package, with its overlay, in the order of their names. */
export function finishDrafts(
  drafts: readonly Draft[],
  store: Store,
  catalog: Catalog,
): { drafts: Draft[]; findings: Finding[] } {
  const merged = mergeDrafts(drafts);
  const settled = settleDrafts(merged.drafts, catalog);
  const overlaid = settled.drafts.map((draft) => withOverlay(store, draft));
  return {
    drafts: overlaid
      .flatMap(({ draft }) => draft ?? [])
      .sort((a, b) => compareText(a.model.name, b.model.name)),
    findings: [merged, settled, ...overlaid].flatMap(({ findings }) => findings),
  };
}

export function droppedWarning({ entry, dropped = [] }: Addition): Finding[] {
  if (dropped.length === 0) return [];
  return [
    {
      rule: 'dropped',
      severity: 'warning',
      message: `${showEntry(entry)} lacks ${showList(dropped)}, which the revision before it has`,
      hint: 'to keep them, add the files that describe them in the same command',
    },
  ];
}
