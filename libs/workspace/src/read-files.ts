import {
  completeModels,
  mergeDrafts,
  readModelFile,
  type CheckModel,
  type Extraction,
  type ModelFileReading,
} from '@roscatalog/extract';
import { LANGUAGES, languageOf } from '@roscatalog/formats';
import { CatalogError, type Catalog, type RosVersion } from '@roscatalog/models';
import { catalogOfOverlay, readTextFile } from '@roscatalog/registry';
import { checkSchema } from '@roscatalog/validator';

export type Reading = Pick<Extraction, 'drafts' | 'findings'>;

export const checkModel: CheckModel = (placed) => checkSchema('model', placed);

/** Reads model files that the user names. They are read together, so they may refer to one another. */
export function readFiles(
  files: readonly string[],
  catalog: Catalog,
  ros?: RosVersion,
): Reading {
  const readings = [...new Set(files)].map((file) => {
    const [text, language] = [readTextFile(file), languageOf(file)];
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
    if (language) return readModelFile(text, file, language, checkModel);
    const extensions = LANGUAGES.flatMap((each) => each.extensions).join(', ');
    throw new CatalogError(
      'unknown-language',
      `${file} is not a model file`,
      `model files end in ${extensions}; for a package, give its folder`,
    );
  });
  return joinReadings(readings, catalog, ros);
}

/** Makes one whole draft of each package that the files describe. */
export function joinReadings(readings: readonly ModelFileReading[], catalog: Catalog, ros?: RosVersion): Reading {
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
