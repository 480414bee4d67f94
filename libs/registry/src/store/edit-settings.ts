import { editYaml, type YamlEdit } from '@roscatalog/formats';
import { SETTINGS_FILE } from './settings.ts';
import { newSettings, type StoreEdit } from './store-edit.ts';

/** Changes keys of catalog.yaml, and keeps its comments and its order. */
export function editSettings(store: StoreEdit, edits: readonly YamlEdit[]): void {
  if (edits.length > 0)
    store.setFile(SETTINGS_FILE, editYaml(store.files.read(SETTINGS_FILE) ?? newSettings(), edits));
}
