import { expect, it, vi } from 'vitest';
import { DOCUMENTS } from './documents.ts';

vi.mock('vscode', () => ({}));

it('gives the server each model language that it checks', () => {
  const extensions = DOCUMENTS.flatMap(
    ({ pattern }) => /^\*\*\/\*\.\{(.*)\}$/.exec(pattern)?.[1].split(',') ?? [],
  );
  expect(extensions).toEqual(
    expect.arrayContaining(['yaml', 'ros', 'ros1', 'ros2', 'rossystem', 'rol', 'tdl']),
  );
});
