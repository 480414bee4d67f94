import { expect, it } from 'vitest';
import { entryOf } from '../testing/entries.ts';
import { sourceLinkOf } from './source-link.ts';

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
