import type { GitUrl } from '@roscatalog/models';

/** The user name that each host wants beside a token, and the variables in which its own tools look for one. */
const HOSTS = new Map([
  ['github.com', { username: 'x-access-token', variables: ['GITHUB_TOKEN', 'GH_TOKEN'] }],
  ['gitlab.com', { username: 'oauth2', variables: ['GITLAB_TOKEN'] }],
]);

/** Gives a URL that has no login the token that the environment has for its host. None travels unencrypted. */
export function withToken(address: GitUrl, env = process.env): GitUrl {
  if (address.transport !== 'http' || address.credentials || !URL.canParse(address.url)) return address;
  const { protocol, host, hostname } = new URL(address.url);
  if (protocol !== 'https:' && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname)) return address;

  const { username = 'oauth2', variables = [] } = HOSTS.get(host) ?? {};
  const listed = (env.ROSCATALOG_TOKENS ?? '').split(/[\s,]+/).find((each) => each.startsWith(`${host}=`));
  const token = listed?.slice(host.length + 1) ?? variables.map((name) => env[name]?.trim()).find(Boolean);
  if (!token) return address;
  const [, user = username, password = token] = /^([^:]+):(.+)$/.exec(token) ?? [];
  return { ...address, credentials: { username: user, password } };
}
