import { basename, dirname, join, resolve } from 'node:path';
import { readYaml } from '@roscatalog/formats';
import {
  SAFE_NAMES,
  hasErrors,
  isCatalogError,
  startOf,
  type Finding,
  type Overlay,
  type Placed,
} from '@roscatalog/models';
import { checkSchema } from '@roscatalog/validator';
import { isFolder, listFolder, readTextFile } from '../files.ts';
import { isCatalog } from '../store/settings.ts';
import type { PackageId } from '../store/store.ts';

const OVERLAYS = 'overlays';

export function overlayPath({ ros, name }: PackageId): string {
  return `${OVERLAYS}/ros${ros}/${name}.yaml`;
}

/** The catalog among whose overlays a file or folder is. */
export function catalogOfOverlay(path: string): string | undefined {
  const folder = [path, dirname(path), join(path, '../..')].find(
    (each) => basename(resolve(each)) === OVERLAYS && isCatalog(join(each, '..')),
  );
  return folder && join(folder, '..');
}

/** The packages that have an overlay, and a warning for each YAML file that was meant as one but is not read. */
export function listOverlays(catalog: string): { ids: PackageId[]; findings: Finding[] } {
  const inside = (folder: string): string[] =>
    listFolder(join(catalog, folder)).flatMap((name) => (name.startsWith('.') ? [] : `${folder}/${name}`));
  const paths = inside(OVERLAYS).flatMap((path) => (isFolder(join(catalog, path)) ? inside(path) : path));
  const ids: PackageId[] = [];
  const findings: Finding[] = [];
  for (const path of paths.filter((each) => /\.ya?ml$/i.test(each))) {
    const name = basename(path).replace(/\.\w+$/, '');
    const id: PackageId = { name, ros: path.startsWith(`${OVERLAYS}/ros1/`) ? 1 : 2 };
    if (path === overlayPath(id) && SAFE_NAMES.package.test(name)) ids.push(id);
    else
      findings.push({
        rule: 'overlay',
        severity: 'warning',
        message: 'this file is not where an overlay is looked for, so it is not read',
        hint: `an overlay is ${OVERLAYS}/ros2/<package>.yaml, or ${OVERLAYS}/ros1/<package>.yaml`,
        at: startOf(join(catalog, path)),
      });
  }
  return { ids, findings };
}

/** There is no overlay if the file has an error: half of a person's corrections would pass for all of them. */
export function readOverlay(file: string): { overlay?: Placed<Overlay>; findings: Finding[] } {
  let text: string;
  try {
    text = readTextFile(file);
  } catch (error) {
    if (!isCatalogError(error)) throw error;
    const { message, hint } = error;
    return { findings: [{ rule: 'unreadable', severity: 'error', message, hint, at: startOf(file) }] };
  }
  return readOverlayText(text, file);
}

export function readOverlayText(
  text: string,
  file: string,
): { overlay?: Placed<Overlay>; findings: Finding[] } {
  const { model: data, places, findings: ofSyntax } = readYaml(text, file);
  if (hasErrors(ofSyntax)) return { findings: ofSyntax };
  const { model, findings } = checkSchema('overlay', { model: data ?? {}, places });
  return model && !hasErrors(findings) ? { overlay: { model, places }, findings } : { findings };
}
