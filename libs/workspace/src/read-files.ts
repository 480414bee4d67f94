import { join, resolve, sep } from 'node:path';
import {
  completeModels,
  mergeDrafts,
  readModelFile,
  type CheckModel,
  type Extraction,
  type ModelFileReading,
} from '@roscatalog/extract';
import { Company, LANGUAGES, languageOf, readPackageXml } from '@roscatalog/formats';
import { CatalogError, type Catalog, type RosVersion } from '@roscatalog/models';
import { catalogOfOverlay, packageAround, readTextFile } from '@roscatalog/registry';
import { checkSchema } from '@roscatalog/validator';

export type Reading = Pick<Extraction, 'drafts' | 'findings'>;

export const checkModel: CheckModel = (placed) => checkSchema('model', placed);

/** Reads model files that the user names. They are read together, so they may refer to one another. */
export function readFiles(files: readonly string[], catalog: Catalog, ros?: RosVersion): Reading {
  const texts = [...new Set(files)].map((file) => {
    let name: string | undefined;
    const packageName = (): string | undefined => (name ??= packageNameAround(file));
    return { file, path: resolve(file).replaceAll(sep, '/'), text: readTextFile(file), packageName };
  });
  const company = new Company(texts);
  const readings = texts.map(({ file, text }) => {
    const language = languageOf(file);
    if (catalogOfOverlay(file) !== undefined)
      throw new CatalogError(
        'usage',
        `${file} is an overlay, not a model`,
        'apply it with `catalog overlay`',
      );
    if (/\.(repos|rosinstall)$|(^|[/\\])distribution\.yaml$/.test(file))
      throw new CatalogError(
        'usage',
        `${file} lists repositories, and is not a model`,
        'take them as sources with `catalog import`',
      );
    if (language) return readModelFile(text, file, language, checkModel, company);
    const extensions = LANGUAGES.flatMap((each) => each.extensions).join(', ');
    throw new CatalogError(
      'unknown-language',
      `${file} is not a model file`,
      `model files end in ${extensions}; for a package, give its folder`,
    );
  });
  return joinReadings(readings, catalog, ros);
}

function packageNameAround(file: string): string | undefined {
  const folder = packageAround(file);
  const manifest = folder && join(folder, 'package.xml');
  return manifest && readPackageXml(readTextFile(manifest), manifest).manifest?.entryFor(2).model.name;
}

/** Makes one whole draft of each package that the files describe. */
export function joinReadings(
  readings: readonly ModelFileReading[],
  catalog: Catalog,
  ros?: RosVersion,
): Reading {
  const merged = mergeDrafts(
    completeModels(
      readings.flatMap(({ drafts }) => drafts),
      { packages: [], catalog, ros },
    ),
  );
  return {
    drafts: merged.drafts,
    findings: [...readings.flatMap(({ findings }) => findings), ...merged.findings],
  };
}
