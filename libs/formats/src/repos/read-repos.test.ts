import { expect, it } from 'vitest';
import { readRepositoryList } from './read-repos.ts';

const URL = 'https://example.org/a.git';
const read = (text) => readRepositoryList(text, 'list');

it.each([
  ['version: main', 'main'],
  ['version: 1.10', '1.10'],
  ['version: 0123456', '0123456'],
  ['version: tags/v2', 'v2'],
  ['version:', undefined],
])('a .repos file with %s', (version, ref) => {
  const list = read(`repositories:\n  src/a:\n    type: git\n    url: ${URL}\n    ${version}\n`);
  expect(list).toMatchObject({
    kind: 'repos',
    repositories: [{ name: 'src/a', url: URL, ref }],
    findings: [],
  });
});

it('a .rosinstall file', () => {
  expect(read(`- git: { local-name: a, uri: "${URL}", version: main }\n`).repositories).toEqual([
    { name: 'a', url: URL, ref: 'main' },
  ]);
});

it('a distribution gives the source of each repository, or else that of its docs', () => {
  const { kind, repositories, findings } = read(`%YAML 1.1
---
repositories:
  a:
    doc: { type: git, url: "${URL}", version: docs }
    source: { type: git, url: "${URL}", version: on }
  b:
    doc: { type: git, url: "${URL}", version: docs }
  c:
    release: { url: "${URL}" }
type: distribution
`);
  expect([kind, ...repositories.map(({ ref }) => ref)]).toEqual(['distribution', 'on', 'docs']);
  expect(findings).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('c is left out'), at: { line: 9 } },
  ]);
});

it.each([
  `type: tar, url: "${URL}"`,
  'url: "file:///etc"',
  'url: ../a',
  'url: "ext::sh -c x"',
  `url: "${URL}", version: [a]`,
])('leaves out { %s }', (details) => {
  expect(read(`repositories:\n  a: { ${details} }\n`)).toMatchObject({
    repositories: [],
    findings: [{ severity: 'warning', at: { line: 2 } }],
  });
});

it.each(['', 'repos: {}', 'repositories: [a]', 'repositories: {'])('refuses %j', (text) => {
  expect(read(text).findings).toMatchObject([{ severity: 'error', at: { file: 'list' } }]);
});
