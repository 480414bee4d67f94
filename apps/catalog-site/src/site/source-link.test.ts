import { expect, it } from 'vitest';
import { entryOf } from '../testing/entries.ts';
import { lineLinkOf, sourceLinkOf } from './source-link.ts';

const commit = 'ab'.repeat(20);

it.each([
  [
    'https://github.example.org/acme/dock.git:main',
    'a b/#c',
    `https://github.example.org/acme/dock/tree/${commit}/a%20b/%23c`,
  ],
  [
    'https://me:secret@gitlab.example.org/acme/dock',
    '.',
    `https://gitlab.example.org/acme/dock/-/tree/${commit}`,
  ],
  [
    'https://github.example.org/acme/dock',
    '../../x',
    `https://github.example.org/acme/dock/tree/${commit}/x`,
  ],
  ['https://example.org/dock.git:main', 'dock', 'https://example.org/dock.git'],
  ['git@example.org:acme/dock.git', 'dock', undefined],
  ['file:///srv/dock', 'dock', undefined],
  ['javascript://example.org/%0Aalert(1)', 'dock', undefined],
])('links %s at %s', (fromGitRepo, path, url) => {
  expect(sourceLinkOf(entryOf('dock', '1.0.0', { fromGitRepo, commit, path }))?.url).toBe(url);
});

it.each([
  [
    'https://github.example.org/a/d.git',
    'a b.cpp:7',
    `https://github.example.org/a/d/blob/${commit}/src/dock/a%20b.cpp#L7`,
  ],
  [
    'https://gitlab.example.org/a/d:main',
    '../util/u.hpp:3',
    `https://gitlab.example.org/a/d/-/blob/${commit}/src/util/u.hpp#L3`,
  ],
  ['https://github.example.org/a/d', '../../../other/x.cpp:1', undefined],
  ['https://example.org/a/d', 'a.cpp:1', undefined],
])('links a line of %s: %s', (fromGitRepo, at, url) => {
  expect(lineLinkOf(at, entryOf('dock', '1.0.0', { fromGitRepo, commit, path: 'src/dock' }))).toBe(url);
});
