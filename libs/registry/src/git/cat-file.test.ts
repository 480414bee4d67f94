import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { CatFile, GitEnded } from './cat-file.ts';

const gitDir = mkdtempSync(join(tmpdir(), 'cat-file-'));
execFileSync('git', ['init', '--quiet', '--bare', gitDir]);
afterAll(() => rmSync(gitDir, { recursive: true }));

const store = (input) =>
  String(execFileSync('git', ['--git-dir', gitDir, 'hash-object', '-w', '--stdin'], { input })).trim();
const starter = (mode, folder = gitDir) => vi.fn(() => spawn('git', ['--git-dir', folder, 'cat-file', mode]));

const TEXTS = ['', 'one\n', 'long line '.repeat(100_000)];
const IDS = TEXTS.map(store);
const MISSING = '1'.repeat(40);

it('answers questions that are asked at once, each with its own blobs, from one process', async () => {
  const start = starter('--batch');
  const reader = new CatFile(start);
  const answers = await Promise.all([
    reader.contents([MISSING, ...IDS]),
    reader.contents([]),
    reader.contents([IDS[1]]),
  ]);
  expect(answers.map((blobs) => blobs.map(([, content]) => String(content)))).toEqual([TEXTS, [], ['one\n']]);
  expect(start).toHaveBeenCalledOnce();
});

it('gives the sizes of the blobs that are there', async () => {
  expect(await new CatFile(starter('--batch-check')).sizes([IDS[1], MISSING])).toEqual([
    { id: IDS[1], size: 4 },
  ]);
});

it('ends Git when the questions stop, and starts it again for the next', async () => {
  const start = starter('--batch');
  const reader = new CatFile(start);
  await reader.contents([IDS[1]]);
  await vi.waitUntil(() => start.mock.results[0].value.exitCode !== null, { timeout: 20_000 });
  expect(await reader.contents([IDS[1]])).toHaveLength(1);
  expect(start).toHaveBeenCalledTimes(2);
});

it("gives Git's words when it fails", async () => {
  const failure = await new CatFile(starter('--batch', join(gitDir, 'absent')))
    .contents(IDS)
    .catch((error) => error);
  expect(failure).toBeInstanceOf(GitEnded);
  expect(failure.message).toContain('absent');
});
