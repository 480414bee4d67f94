import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isFile } from '../files.ts';
import { hasSystemGit, runGit } from './run-git.ts';

type Setting = [key: string, value: string];

let userSettings: Promise<Setting[]> | undefined;

/** Applies the user's `url.<base>.insteadOf` settings, as Git does: the longest prefix wins. */
export async function applyInsteadOf(url: string): Promise<string> {
  const settings = await (userSettings ??= readSettings());
  const [best] = settings
    .flatMap(([key, prefix]) => {
      const base = /^url\.(.*)\.insteadof$/is.exec(key)?.[1];
      return base !== undefined && url.startsWith(prefix) ? [{ base, prefix }] : [];
    })
    .sort((a, b) => b.prefix.length - a.prefix.length);
  return best ? best.base + url.slice(best.prefix.length) : url;
}

async function readSettings(): Promise<Setting[]> {
  if (!hasSystemGit()) return [...configFiles().flatMap(readUrlSections), ...fromEnvironment()];
  const { stdout } = await runGit(['config', '--null', '--get-regexp', '^url\\..*\\.insteadof$']);
  return [...stdout.toString().matchAll(/([^\n]*)\n([^\0]*)\0/g)].map(([, key = '', value = '']) => [
    key,
    value,
  ]);
}

function configFiles(): string[] {
  const {
    GIT_CONFIG_NOSYSTEM,
    GIT_CONFIG_SYSTEM = '/etc/gitconfig',
    GIT_CONFIG_GLOBAL,
    XDG_CONFIG_HOME,
  } = process.env;
  const global = [
    join(XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'git', 'config'),
    join(homedir(), '.gitconfig'),
  ];
  return [
    ...(GIT_CONFIG_NOSYSTEM ? [] : [GIT_CONFIG_SYSTEM]),
    ...(GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : global),
  ].filter(isFile);
}

/** isomorphic-git reads only a repository's own configuration. `[include]` is not followed. */
function readUrlSections(file: string): Setting[] {
  const unescape = (text: string): string => text.replace(/\\(.)/g, '$1');
  const sections = readFileSync(file, 'utf8').matchAll(
    /^\s*\[url\s+"((?:[^"\\]|\\.)*)"\]([^]*?)(?=^\s*\[|(?![^]))/gim,
  );
  return [...sections].flatMap(([, base = '', body = '']) =>
    [...body.matchAll(/^\s*insteadOf\s*=\s*(?:"(.*?)"|([^\s#;]+))/gim)].map(([, quoted, plain]): Setting => [
      `url.${unescape(base)}.insteadof`,
      unescape(quoted ?? plain ?? ''),
    ]),
  );
}

function fromEnvironment(): Setting[] {
  const { env } = process;
  return Array.from({ length: Number(env.GIT_CONFIG_COUNT ?? 0) }, (_, index) => [
    env[`GIT_CONFIG_KEY_${index}`] ?? '',
    env[`GIT_CONFIG_VALUE_${index}`] ?? '',
  ]);
}
