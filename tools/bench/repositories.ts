import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';

/** By path. Latin-1 keeps every byte as it is. */
export type Files = Map<string, string>;

const TEXT = /(^|\/)[^./]+$|\.(c|cc|cpp|cxx|h|hh|hpp|hxx|py|txt|cmake|xml|ya?ml|toml|cfg|msg|srv|action)$/;

function git(repository: string, args: readonly string[], input?: string): string {
  return execFileSync('git', ['-C', repository, ...args], {
    input: input && Buffer.from(input, 'latin1'),
    encoding: 'latin1',
    maxBuffer: Infinity,
  });
}

/** The code and the definitions in a commit. */
export function readCommit(repository: string, commit: string): Files {
  const entries = git(repository, ['ls-tree', '-r', '-z', commit])
    .split('\0')
    .map((line) => /^100\d+ blob (\w+)\t(.*)/.exec(line) ?? [])
    .filter(([, , path]) => path && TEXT.test(path));
  const batch = git(repository, ['cat-file', '--batch'], entries.map(([, id]) => `${id ?? ''}\n`).join(''));
  const files: Files = new Map();
  let at = 0;
  for (const [, , path = ''] of entries) {
    const start = batch.indexOf('\n', at) + 1;
    const size = Number(batch.slice(at, start).split(' ')[2] ?? -1);
    if (size >= 0) files.set(path, batch.slice(start, start + size));
    at = start + size + 1;
  }
  return files;
}

/** Makes a repository whose branch `main` has these files. */
export function writeCommit(repository: string, files: Files): void {
  mkdirSync(repository);
  git(repository, ['init', '--quiet', '--bare', '--initial-branch=main']);
  const changes = [...files].map(([path, text]) => `M 644 inline ${path}\ndata ${text.length}\n${text}\n`);
  const header = 'commit refs/heads/main\ncommitter bench <> 0 +0000\ndata 0\n';
  git(repository, ['fast-import', '--quiet'], header + changes.join(''));
}

/** Copies side by side. Each has package names of its own, in paths and in code, so that none shares work. */
export function multiply(files: Files, times: number): Files {
  const names = [...files].flatMap(([path, text]) =>
    path.endsWith('package.xml') ? (/<name>\s*(\w+)/.exec(text)?.[1] ?? []) : [],
  );
  const pattern = new RegExp(String.raw`\b(?:${names.join('|')})\b`, 'g');
  return new Map(
    Array.from({ length: times }, (_, copy) => {
      const renamed = (text: string): string => text.replace(pattern, `$&_c${copy}`);
      return [...files].map(([path, text]) => [`copy${copy}/${renamed(path)}`, renamed(text)] as const);
    }).flat(),
  );
}
