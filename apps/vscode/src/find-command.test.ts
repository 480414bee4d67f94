import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { findCommand } from './find-command.ts';

const folder = mkdtempSync(join(tmpdir(), 'my tools '));
for (const name of ['catalog', 'catalog.cmd', 'catalog.js'])
  writeFileSync(join(folder, name), '', { mode: 0o755 });
vi.stubEnv('PATH', folder);
vi.stubEnv('HOME', folder);
afterAll(() => rmSync(folder, { recursive: true }));

const args = ['lsp', '--stdio'];

it.each([
  ['catalog', { command: join(folder, 'catalog'), args }],
  ['~/catalog', { command: join(folder, 'catalog'), args }],
  ['~/catalog.js', { command: process.execPath, args: [join(folder, 'catalog.js'), ...args] }],
  ['catalog.cmd', { command: `"${join(folder, 'catalog.cmd')}"`, args, options: { shell: true } }],
])('starts %s', async (setting, executable) => {
  expect(await findCommand(setting)).toMatchObject(executable);
});

it('finds no command that is missing, or named by a relative path', async () => {
  for (const setting of ['', 'other', '~/other.js', relative('.', join(folder, 'catalog'))])
    expect(await findCommand(setting)).toBeUndefined();
});
