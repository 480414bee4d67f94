import { drawSystemSvg } from '@roscatalog/codegen/svg';
import { CatalogError, hasErrors, systemsOf, type Catalog, type FoundSystem } from '@roscatalog/models';
import type { Position } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import type { Workspace } from '../files/workspace.ts';

/** Draws a launch file, or the system of a model that the cursor is in or nearest to. */
export async function diagram(
  file: OpenFile | undefined,
  position: Position | undefined,
  workspace: Workspace,
): Promise<{ title: string; svg: string }> {
  const { found, catalog } = file ? await systemIn(file, position?.line ?? 0, workspace) : {};
  if (!found || !catalog) throw new CatalogError('not-a-system', 'this file has no system that can be read', 'open a model or a launch file');
  const svg = await drawSystemSvg(found, catalog);
  if (svg === undefined) throw new CatalogError('limit', `${found.name} has no nodes, or too many to draw`);
  return { title: found.name, svg };
}

async function systemIn(file: OpenFile, line: number, workspace: Workspace): Promise<{ found?: FoundSystem | undefined; catalog?: Catalog }> {
  if (file.kind === 'launch') return workspace.readLaunchFile(file);
  const keys = file.marks.filter(({ path, role }) => role === 'key' && path.length === 2 && path[0] === 'systems');
  const key = keys.findLast(({ word }) => word.line <= line) ?? keys[0];
  if (!key || (file.reading.drafts.length === 0 && hasErrors(file.reading.findings))) return {};
  const { drafts, catalog } = await workspace.viewOf(file);
  return { found: drafts.flatMap(({ model }) => systemsOf(model)).find(({ name }) => name === key.word.text), catalog };
}
