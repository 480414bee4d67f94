import { readParameterYaml } from '@roscatalog/formats';
import { isStruct, own, substitution, type Value as Model } from '@roscatalog/models';
import { knownText } from '../../evaluate/inspect.ts';
import { concat } from '../../evaluate/text.ts';
import { text, type Value } from '../../evaluate/values.ts';
import type { Run } from '../../launch/python/run.ts';
import { isSymbolic, settled } from '../../launch/python/symbols.ts';
import { templateOfText, textFrom } from '../../launch/python/texts.ts';

/** The package that a builder loads its files from. What it holds is known only if it is in this repository. */
export class ConfigPackage {
  readonly folder: Value;
  readonly #files: readonly string[] | undefined;

  constructor(
    name: Value,
    private readonly run: Run,
  ) {
    const known = knownText(settled(name, run));
    const template = substitution('find-pkg-share', templateOfText(known === undefined ? name : text(known)));
    this.folder = textFrom(run.expand(template), template);
    this.#files = known === undefined ? undefined : run.surroundings.filesOf(known);
  }

  /** As pathlib joins them: an absolute path stays as it is. */
  path(given: Value | string): Value {
    const path = typeof given === 'string' ? text(given) : given;
    return /^(\/|\$\(find-pkg-share )/.test(templateOfText(path)) || isAbsoluteAtDefaults(path)
      ? path
      : concat(this.folder, text('/'), path);
  }

  has(file: string): boolean | undefined {
    return this.#files?.includes(file);
  }

  /** The `NAME` of each file `config/NAME` and then the ending. */
  namesEndingIn(ending: string): string[] | undefined {
    return this.#files
      ?.filter((file) => /^config\/[^/]+$/.test(file) && file.endsWith(ending))
      .map((file) => file.slice('config/'.length, -ending.length))
      .sort();
  }

  textAt(path: Value): string | undefined {
    const place = knownText(settled(path, this.run));
    return place === undefined ? undefined : this.run.surroundings.textAt(place);
  }

  /** The path that the Setup Assistant has noted for the `urdf` or the `srdf`. */
  notedPath(kind: string): string | undefined {
    const written = this.has('.setup_assistant') ? this.textAt(this.path('.setup_assistant')) : undefined;
    const member = (whole: Model | undefined, key: string): Model | undefined =>
      whole !== undefined && isStruct(whole) ? (own(whole, key) ?? own(whole, key.toUpperCase())) : undefined;
    const { content } = readParameterYaml(written ?? '', '.setup_assistant', 'pyyaml');
    const path = ['moveit_setup_assistant_config', kind, 'relative_path'].reduce(member, content);
    return typeof path === 'string' ? path : undefined;
  }
}

function isAbsoluteAtDefaults(path: Value): boolean {
  return isSymbolic(path) && path.kind === 'text' && /^(\/|\$\(find-pkg-share )/.test(path.value);
}
