import { expect, it } from 'vitest';
import { parseGitUrl, withoutCredentials } from './git-url.ts';

it.each([
  ['https://example.org/acme/dock.git:main', 'https://example.org/acme/dock.git', 'main', 'http'],
  ['https://example.org:8443/acme/dock', 'https://example.org:8443/acme/dock', undefined, 'http'],
  [
    'https://example.org:8443/acme/dock/:feature/x',
    'https://example.org:8443/acme/dock',
    'feature/x',
    'http',
  ],
  ['https://me:p@ss@example.org/dock?private_token=abc', 'https://example.org/dock', undefined, 'http'],
  ['git@example.org:acme/dock.git', 'git@example.org:acme/dock.git', undefined, 'ssh'],
  ['git@example.org:acme/dock.git:v1.0', 'git@example.org:acme/dock.git', 'v1.0', 'ssh'],
  ['ssh://git:secret@example.org:2222/dock:main', 'ssh://git@example.org:2222/dock', 'main', 'ssh'],
  ['file:///srv/dock', 'file:///srv/dock', undefined, 'file'],
])('%s is %s at %s', (text, url, ref, transport) => {
  const parsed = parseGitUrl(text);
  expect([parsed.url, parsed.ref, parsed.transport]).toEqual([url, ref, transport]);
});

it.each([
  '/srv/dock',
  'ext::sh -c id',
  '-oProxyCommand=id:x',
  'ssh://-oProxyCommand=id/x',
  'git@example.org:-x',
  'javascript:alert(1)',
  'https://',
])('%s is no Git URL', (text) => {
  expect(parseGitUrl(text)).toBeUndefined();
});

it.each([
  ['see https://me:secret@example.org/a', 'see https://example.org/a'],
  ['https://secret@example.org/a', 'https://example.org/a'],
  ['https://me:se/cr@et@example.org/a', 'https://example.org/a'],
  ['https://example.org/a?access_token=secret&x=1', 'https://example.org/a?access_token=***&x=1'],
  ['ssh://git@example.org/a', 'ssh://git@example.org/a'],
  ['http://example.org:8080/a and pkg@1.0.0', 'http://example.org:8080/a and pkg@1.0.0'],
])('%s is shown as %s', (text, shown) => {
  expect(withoutCredentials(text)).toBe(shown);
});
