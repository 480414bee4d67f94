import { groupBy } from '@roscatalog/models';

export interface ModelText {
  /** The name by which a finding calls it. */
  file: string;
  /** Where it lies, with / between the folders. */
  path: string;
  text: string;
  /** The name in the nearest package.xml around it. */
  packageName: () => string | undefined;
}

/**
 * The files that are read together. A reader follows a path that a model names only through this, so no model can
 * have a file opened.
 */
export class Company {
  readonly #byFile: Map<string, ModelText>;
  readonly #byBaseName: Map<string, ModelText[]>;

  constructor(texts: readonly ModelText[]) {
    this.#byFile = new Map(texts.map((each) => [each.file, each]));
    this.#byBaseName = groupBy(texts, ({ path }) => baseNameOf(path));
  }

  named(file: string): ModelText | undefined {
    return this.#byFile.get(file);
  }

  /** The file that a relative path leads to. */
  beside(from: ModelText, relative: string): ModelText | undefined {
    const steps = from.path.split('/').slice(0, -1);
    for (const step of relative.split('/')) {
      if (step === '..' && steps.pop() === undefined) return undefined;
      if (step !== '..' && step !== '.') steps.push(step);
    }
    return this.#byBaseName.get(baseNameOf(relative))?.find(({ path }) => path === steps.join('/'));
  }

  /** The file whose path ends in these folders and this name, if there is just one. */
  endingIn(tail: string): ModelText | undefined {
    const [match, rival] =
      this.#byBaseName.get(baseNameOf(tail))?.filter(({ path }) => `/${path}`.endsWith(`/${tail}`)) ?? [];
    return rival ? undefined : match;
  }
}

function baseNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
