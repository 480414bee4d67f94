import { existsSync } from 'node:fs';
import { addToYaml } from '@roscatalog/formats';
import {
  CatalogError,
  FORMAT,
  applyOverlay,
  own,
  showLocation,
  type Entry,
  type FoundArtifact,
  type Overlay,
  type Path,
  type Placed,
} from '@roscatalog/models';
import {
  overlayFile,
  overlayPath,
  readOverlayText,
  readTextFile,
  upstreamOf,
  type OpenCatalog,
  type StoreEdit,
} from '@roscatalog/registry';
import { fillUnknowns, type Identity } from '@roscatalog/validator';

export interface Filled {
  node: string;
  from: string;
  file: string;
  edits: { path: Path; value: unknown }[];
  skipped: string[];
}

/** An overlay's artifacts, one of them, its sections and their items are blocks, and an item's keys one line. */
const BLOCK_LEVELS = 4;

/** Each node sees what those before it have filled in, so two of one artifact cannot contradict each other. */
export function fillOverlays(
  nodes: readonly (readonly [Identity, FoundArtifact])[],
  { own: store, all }: OpenCatalog<StoreEdit>,
): Filled[] {
  const texts = new Map<string, string>();
  return nodes.map(([identity, { entry: named, name }]) => {
    const entry =
      all.versions(named.name, named.ros).find(({ version }) => version === named.version) ??
      all.versions(named.name, named.ros)[0];
    if (!entry)
      throw new CatalogError(
        'not-found',
        `${named.name} is not in the catalog, so it has no overlay`,
        'add it first, with `catalog add`',
      );
    const file = overlayFile(store, entry);
    const text = texts.get(file) ?? (existsSync(file) ? readTextFile(file) : heading(entry));
    const overlay = parseOverlay(text, file);
    const { model } = applyOverlay(store.isSourceOf(entry) ? upstreamOf(entry) : entry, overlay);
    const artifact = own(model.artifacts, name);
    const { edits, skipped } = artifact
      ? fillUnknowns(identity, { entry: model, name, artifact }, own(overlay.model.artifacts, name))
      : { edits: [], skipped: [] };
    if (edits.length > 0) {
      const added = addToYaml(text, { artifacts: { [name]: nested(edits) } }, BLOCK_LEVELS);
      if (added === undefined)
        throw new CatalogError(
          'bad-overlay',
          `${file} cannot be added to as it is laid out`,
          'indent it with spaces',
        );
      parseOverlay(added, file);
      texts.set(file, added);
      store.setFile(overlayPath(entry), added);
    }
    return { node: identity.live.fullName, from: `${entry.name}.${name}`, file, edits, skipped };
  });
}

function heading({ name }: Entry): string {
  return `# Corrections and additions to ${name}. \`catalog overlay ${name}\` applies them, as does each later add.\nformat: ${FORMAT}\n`;
}

function nested(edits: Filled['edits']): object {
  const sections: Record<string, unknown> = {};
  for (const {
    path: [section = '', name],
    value,
  } of edits)
    sections[section] =
      name === undefined ? value : { ...(sections[section] as object | undefined), [name]: value };
  return sections;
}

function parseOverlay(text: string, file: string): Placed<Overlay> {
  const { overlay, findings } = readOverlayText(text, file);
  if (overlay) return overlay;
  const [{ message = '', hint, at } = {}] = findings;
  throw new CatalogError(
    'bad-overlay',
    `${at ? showLocation(at) : file}: ${message}`,
    hint ?? 'mend the overlay first',
  );
}
