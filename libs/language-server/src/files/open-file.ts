import { basename, dirname, join } from 'node:path';
import { readModelFile, type ModelFileReading } from '@roscatalog/extract';
import { languageOf, type Language } from '@roscatalog/formats';
import { LIMITS, SCHEMAS, nearest } from '@roscatalog/models';
import { SETTINGS_FILE, catalogOfOverlay, isCatalog } from '@roscatalog/registry';
import { checkModel, isLaunchFile, isPartOfPackage } from '@roscatalog/workspace';
import { dialectOf } from '../syntax/dialects.ts';
import type { Dialect, Mark } from '../syntax/mark.ts';
import { roughModels } from '../syntax/rough-models.ts';

/**
 * An `entry` is a catalog's own file, which going to a definition opens. It can be browsed, but stands in for
 * nothing. A `blank` YAML file holds too little to tell: it is completed, but not checked.
 */
export type FileKind = 'model' | 'blank' | 'entry' | 'launch' | 'part of a package' | 'other';

/** One version of a file in the editor. It is read when that is first needed. */
export class OpenFile {
  /** As a reader takes it: with no byte-order mark, and lines that end in \n. */
  readonly text: string;
  readonly lines: readonly string[];
  readonly hasBom: boolean;
  readonly lineEnd: string;
  readonly isTooLarge: boolean;
  readonly kind: FileKind;
  readonly #language: Language | undefined;
  #marks: Mark[] | undefined;
  #reading: ModelFileReading | undefined;

  /** A model stays one while it is open, whatever is taken out of it. */
  constructor(
    readonly uri: string,
    readonly path: string,
    readonly version: number,
    written: string,
    earlier?: OpenFile,
  ) {
    this.hasBom = written.startsWith('\uFEFF');
    this.lineEnd = /\r\n?|\n/.exec(written)?.[0] ?? '\n';
    const text = written.slice(Number(this.hasBom)).replace(/\r\n?/g, '\n');
    const kind = kindOf(path, text);
    this.kind = earlier?.kind === 'model' && kind !== 'launch' ? 'model' : kind;
    this.isTooLarge = Buffer.byteLength(text) > LIMITS.fileBytes;
    this.text = this.isTooLarge ? '' : text;
    this.lines = this.text.split('\n');
    this.#language = earlier ? earlier.#language : languageToEdit(path);
  }

  get dialect(): Dialect | undefined {
    return ['model', 'blank', 'entry'].includes(this.kind) ? dialectOf(this.path) : undefined;
  }

  get marks(): Mark[] {
    return (this.#marks ??= this.dialect?.marksOf(this.lines) ?? []);
  }

  /** Just as `catalog validate` reads it. */
  get reading(): ModelFileReading {
    const language = this.#language;
    return (this.#reading ??=
      language && !this.isTooLarge
        ? readModelFile(this.text, this.path, language, checkModel)
        : { drafts: [], findings: [] });
  }

  /** The same, or if that fails, what can be made out. */
  get bestReading(): ModelFileReading {
    const language = this.#language;
    if (!language || this.reading.drafts.length > 0) return this.reading;
    const rough = { models: roughModels(this.marks, this.path, this.lines), findings: [] };
    return readModelFile(this.text, this.path, { ...language, read: () => rough }, checkModel);
  }
}

function languageToEdit(path: string): Language | undefined {
  const language = languageOf(path);
  return language?.rereader ? { ...language, read: language.rereader() } : language;
}

function kindOf(path: string, text: string): FileKind {
  if (isPartOfPackage(path)) return 'part of a package';
  if (isLaunchFile(path, text))
    return /\.launch$|[._]launch\.\w+$/.test(path) ||
      /<launch[\s>]|^launch\s*:|generate_launch_description/m.test(text)
      ? 'launch'
      : 'other';
  const language = languageOf(path);
  if (!language || language.needsCompany) return 'other';
  if (!/\.ya?ml$/i.test(path)) return 'model';
  if (basename(path) === SETTINGS_FILE || catalogOfOverlay(path) !== undefined) return 'other';
  if (/^ros[12]$/.test(basename(dirname(dirname(path)))) && isCatalog(join(path, '../../..'))) return 'entry';
  if (language.isModel(text, path)) return 'model';
  const keys = [...text.matchAll(/^([^\s#:-][^\n:]*):/gm)].map(([, key = '']) => key);
  const known = Object.keys(SCHEMAS.model.properties);
  const strangers = keys.filter((key) => !known.includes(key));
  if (strangers.length === 0) return 'blank';
  const isMistyped = (key: string): boolean => nearest(key, ['artifacts', 'systems']) !== undefined;
  return keys.includes('name') && strangers.every(isMistyped) ? 'model' : 'other';
}
