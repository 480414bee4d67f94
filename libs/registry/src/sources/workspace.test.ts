import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { LIMITS } from '@roscatalog/models';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { workspaceAround } from './workspace.ts';

let home;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), 'roscatalog-home-'));
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(home, { recursive: true });
});

/** What is read for a launch file of one of two packages in `folder`. All paths are from the home folder. */
function readFor(folder, { markers = [], others = 0 }) {
  const files = [
    ...['arm', 'base'].map((name) => join(folder, name, 'package.xml')),
    ...Array.from({ length: others }, (_, index) => join(folder, 'photos', `${index}.jpg`)),
    ...markers,
  ];
  for (const file of files) {
    mkdirSync(dirname(join(home, file)), { recursive: true });
    writeFileSync(join(home, file), '');
  }
  return relative(home, resolve(workspaceAround(join(home, folder, 'arm/launch/a.launch.py')))) || '.';
}

it.each([
  ['the home folder', '.', [], 'arm'],
  ['a home folder whose settings are in Git', '.', ['.git/HEAD', '.gitignore'], 'arm'],
  ['a folder of downloads', 'Downloads', [], 'Downloads/arm'],
  ['~/src', 'src', [], 'src/arm'],
  ['~/src, where that has been built', 'src', ['build/.built_by'], 'src'],
  ['a workspace that was never built', 'ws/src', [], 'ws/src'],
  ['a group in a workspace', 'ws/src/robot', [], 'ws/src/robot'],
  ['a built workspace without src', 'ws', ['ws/build/.built_by'], 'ws'],
  ['a repository', 'robot/parts', ['robot/.git/HEAD'], 'robot'],
  ['an unpacked repository', 'robot-main', ['robot-main/.gitignore'], 'robot-main'],
])('reads what belongs with a package among many files in %s', (_, folder, markers, read) => {
  expect(readFor(folder, { markers, others: LIMITS.neighbourFiles })).toBe(read);
});

it.each(['.', 'Downloads'])('reads all of %s while it is small', (folder) => {
  expect(readFor(folder, { others: 10 })).toBe(folder);
});
