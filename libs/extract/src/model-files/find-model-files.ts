import { Company, languageOf } from '@roscatalog/formats';
import { hasErrors, type SourceTree } from '@roscatalog/models';
import type { CheckModel } from '../draft.ts';
import { Files } from '../files.ts';
import { visiblePaths } from '../paths.ts';
import { readModelFile } from './read-model-file.ts';

/** The paths of a tree's model files, sound or not. No source code is read. */
export async function findModelFiles(tree: SourceTree, check: CheckModel): Promise<string[]> {
  const texts = await new Files(tree).read(visiblePaths(tree.paths).filter(languageOf));
  const company = new Company(
    [...texts].map(([path, text]) => ({ file: path, path, text, packageName: () => undefined })),
  );
  return [...texts].flatMap(([path, text]) => {
    const language = languageOf(path);
    const isModel = language?.isModel(text, path);
    if (!language || !isModel) return [];
    return isModel === 'maybe' && hasErrors(readModelFile(text, path, language, check, company).findings)
      ? []
      : [path];
  });
}
