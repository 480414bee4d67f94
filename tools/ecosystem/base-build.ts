import { execFileSync, spawnSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };

/** The commit that `revision` names. Without one, it is where the working tree left main. */
export function baseCommit(root: string, revision: string | undefined): string {
  const ask = (...args: string[]): string =>
    spawnSync('git', args, { cwd: root, encoding: 'utf8' }).stdout.trim();
  const wanted = revision ?? (ask('merge-base', 'HEAD', 'main') || 'HEAD');
  const commit = ask('rev-parse', '--quiet', '--verify', '--end-of-options', `${wanted}^{commit}`);
  if (!commit) throw new Error(`${wanted} is no commit of this project: give --base a branch, tag or commit`);
  return commit;
}

/** Builds the command of one commit of this project in `cache`, once, and gives its path. */
export function buildBase(root: string, commit: string, cache: string): string {
  const folder = join(cache, 'builds', commit);
  if (!existsSync(folder)) {
    console.error(`Building ${commit.slice(0, 8)} in ${folder}`);
    mkdirSync(join(cache, 'builds'), { recursive: true });
    // A build appears whole, by a rename, so one that was interrupted is never used.
    const draft = mkdtempSync(`${folder}-`);
    try {
      build(root, commit, draft);
      if (!existsSync(folder)) renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(folder, manifest.bin.catalog);
}

function build(root: string, commit: string, folder: string): void {
  const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-C', folder], { input: archive });
  const npm = (...args: string[]): void => {
    execFileSync('npm', args, { cwd: folder, stdio: ['ignore', 2, 2] });
  };
  const lockOf = (tree: string): string => readFileSync(join(tree, 'package-lock.json'), 'utf8');
  if (lockOf(root) === lockOf(folder)) shareDependencies(root, folder);
  else npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  npm('run', '--silent', 'build', '--workspace', 'apps/cli');
}

function shareDependencies(root: string, folder: string): void {
  const projects = ['libs', 'apps'].flatMap((group) =>
    readdirSync(join(folder, group)).map((name) => join(group, name)),
  );
  for (const project of ['.', ...projects]) {
    const modules = join(project, 'node_modules');
    if (existsSync(join(root, modules))) linkEach(join(root, modules), join(folder, modules));
  }
}

/** npm's links to our own projects are relative, so copies of them lead to the base's code and not to ours. */
function linkEach(from: string, to: string): void {
  mkdirSync(to);
  for (const name of readdirSync(from)) {
    const [source, target] = [join(from, name), join(to, name)];
    if (name === '@roscatalog') linkEach(source, target);
    else symlinkSync(lstatSync(source).isSymbolicLink() ? readlinkSync(source) : source, target);
  }
}
