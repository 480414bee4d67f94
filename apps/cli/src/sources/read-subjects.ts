import { languageOf } from '@roscatalog/formats';
import {
  CatalogError,
  catalogOf,
  stack,
  withPlainReferences,
  type Catalog,
  type Finding,
  type Places,
  type RosVersion,
  type PageSubject,
} from '@roscatalog/models';
import { findSubjectOrPlugin, isFile } from '@roscatalog/registry';
import { isLaunchFile } from '@roscatalog/workspace';
import { openToConsult, openToRead } from '../open.ts';
import type { CommonOptions } from '../options.ts';
import { launchFileReader } from './launch-file-reader.ts';
import { readModelFiles } from './read-model-files.ts';

interface Subjects {
  /** Reading a stored entry's lines costs time, and only a system's findings need them. */
  subjects: { subject: PageSubject; places: () => Places | undefined }[];
  catalog: Catalog;
  findings: Finding[];
}

/** What names in the catalog, model files or one launch file stand for. */
export async function readSubjects(
  names: string[],
  options: CommonOptions & { ros?: RosVersion },
): Promise<Subjects> {
  if (names.length === 0)
    throw new CatalogError('usage', 'there is nothing to generate from', 'name a package or a model file');
  const [first = ''] = names;
  if (names.length === 1 && isFile(first) && isLaunchFile(first)) {
    const { found, placesOf, catalog, findings } = await launchFileReader(
      openToConsult(options).all,
      options.ros,
    )(first);
    return {
      subjects: found ? [{ subject: { kind: 'system', ...found }, places: () => placesOf(found.entry) }] : [],
      catalog,
      findings,
    };
  }
  if (names.some((name) => isFile(name) || languageOf(name))) {
    const { all } = openToConsult(options);
    const { drafts, findings } = await readModelFiles(names, all, options.ros);
    const catalog = stack(catalogOf(drafts.map(({ model }) => model)), all);
    return {
      subjects: drafts.map(({ model, places }) => ({
        subject: { kind: 'package', entry: withPlainReferences(model, catalog) },
        places: () => places,
      })),
      catalog,
      findings,
    };
  }
  const catalog = openToRead(options);
  const subjects = names
    .map((name) => findSubjectOrPlugin(catalog, name, options.ros))
    .map((subject) => {
      const { entry } = subject;
      return {
        subject,
        places: () => catalog.stores.find((store) => store.isSourceOf(entry))?.inspect(entry).places,
      };
    });
  return { subjects, catalog: catalog.all, findings: [] };
}
