import { resolve } from 'node:path';
import { groupBy, withoutCredentials, type Finding } from '@roscatalog/models';
import { isFile } from '@roscatalog/registry';
import { DiagnosticSeverity, type Diagnostic, type PublishDiagnosticsParams } from 'vscode-languageserver';
import type { OpenFile } from '../files/open-file.ts';
import { locationOf } from '../files/positions.ts';
import type { Workspace } from '../files/workspace.ts';
import { giveWay } from '../give-way.ts';
import { check } from './check.ts';

/** Milliseconds. The file that is typed in is checked at once, and the others when the typing pauses. */
const PAUSE = 250;

/** Keeps the editor's findings up to date. */
export class Diagnostics {
  /** By the check that made them: a catalog's models have one together, and each other file its own. */
  readonly #findings = new Map<string, Finding[]>();
  /** What the editor was last told of each file. */
  readonly #told = new Map<string, string>();
  readonly #due = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #changes = 0;
  #work = Promise.resolve();

  constructor(
    readonly workspace: Workspace,
    readonly publish: (params: PublishDiagnosticsParams) => void,
    readonly onFailure: (error: unknown) => void,
  ) {}

  /** To be called with a file that was opened or changed, and with none if something else has changed. */
  schedule(file?: OpenFile): void {
    if (file) this.#due.add(file.uri);
    this.#changes++;
    clearTimeout(this.#timer);
    void this.#enqueue(!file);
    if (file) this.#timer = setTimeout(() => void this.#enqueue(true), PAUSE);
  }

  /** Of the file as it is now. */
  async findingsIn({ path }: OpenFile): Promise<Finding[]> {
    await this.#enqueue(false);
    return this.#all().filter(({ at }) => at && resolve(at.file) === path);
  }

  #enqueue(isForAll: boolean): Promise<void> {
    return (this.#work = this.#work.then(() => this.#run(isForAll)).catch(this.onFailure));
  }

  async #run(isForAll: boolean): Promise<void> {
    // The keys that come during one check are all served by the next.
    if (!isForAll && this.#due.size === 0) return;
    for (let seen = -1; seen < this.#changes;) {
      seen = this.#changes;
      await giveWay();
    }
    const files = [...this.workspace.files.values()];
    const checked = files.filter(({ kind }) => ['model', 'launch', 'part of a package'].includes(kind));
    const checks = groupBy(checked, (file) =>
      file.kind === 'model' ? this.workspace.catalogFolderOf(file) : file.uri,
    );
    const due = new Set(this.#due);
    this.#due.clear();
    for (const key of this.#findings.keys()) if (!checks.has(key)) this.#findings.delete(key);
    for (const [key, members] of checks)
      if (isForAll || members.some(({ uri }) => due.has(uri)))
        this.#findings.set(key, await check(members[0], this.workspace));
    this.#tell(files);
  }

  /** A launch file's findings may lie in files that it includes, which need not be open. */
  #tell(files: readonly OpenFile[]): void {
    const byUri = groupBy(
      this.#all().flatMap((finding) => this.#diagnosticOf(finding) ?? []),
      ({ uri }) => uri,
    );
    const open = new Map(
      files.filter(({ kind }) => kind !== 'other').map(({ uri, version }) => [uri, version]),
    );
    for (const uri of new Set([...open.keys(), ...byUri.keys(), ...this.#told.keys()])) {
      const diagnostics = (byUri.get(uri) ?? []).map(({ diagnostic }) => diagnostic);
      const params = { uri, version: open.get(uri), diagnostics };
      const told = JSON.stringify(params);
      if (told !== this.#told.get(uri)) this.publish(params);
      if (open.has(uri) || diagnostics.length > 0) this.#told.set(uri, told);
      else this.#told.delete(uri);
    }
  }

  /** Two launch files may include the same one. */
  #all(): Finding[] {
    const keyOf = ({ at, message }: Finding): string =>
      JSON.stringify([resolve(at?.file ?? ''), at?.line, at?.column, message]);
    return [...new Map([...this.#findings.values()].flat().map((each) => [keyOf(each), each])).values()];
  }

  #diagnosticOf(finding: Finding): { uri: string; diagnostic: Diagnostic } | undefined {
    const { at } = finding;
    if (!at || !(this.workspace.fileAt(at.file) ?? isFile(at.file))) return undefined;
    return { uri: locationOf(at, this.workspace).uri, diagnostic: diagnosticOf(finding, this.workspace) };
  }
}

export function diagnosticOf(
  { rule, severity, message, details = [], hint, at, source }: Finding,
  workspace: Workspace,
): Diagnostic {
  const start = { line: 0, character: 0 };
  return {
    range: at ? locationOf(at, workspace).range : { start, end: start },
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: rule,
    source: 'roscatalog',
    message: withoutCredentials([message, ...details, ...(hint ? [`hint: ${hint}`] : [])].join('\n')),
    ...(source &&
      isFile(source.file) && {
        relatedInformation: [{ location: locationOf(source, workspace), message: 'it comes from here' }],
      }),
  };
}
