import { parseGitUrl } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { withToken } from './tokens.ts';

const env = {
  GITHUB_TOKEN: 'hub',
  GITLAB_TOKEN: 'lab',
  ROSCATALOG_TOKENS: 'git.example.org=own, example.org:8443=robot:pass',
};

it.each([
  ['https://github.com/a/b', 'x-access-token:hub'],
  ['https://gitlab.com/a/b', 'oauth2:lab'],
  ['https://git.example.org/a', 'oauth2:own'],
  ['https://example.org:8443/a', 'robot:pass'],
  ['https://me:mine@github.com/a/b', 'me:mine'],
  ['https://example.org/a', undefined],
  ['https://github.com.example.org/a', undefined],
  ['http://github.com/a/b', undefined],
  ['git@github.com:a/b', undefined],
])('%s gets the login %s', (url, login) => {
  const { credentials } = withToken(parseGitUrl(url), env);
  expect(credentials && `${credentials.username}:${credentials.password}`).toBe(login);
});
