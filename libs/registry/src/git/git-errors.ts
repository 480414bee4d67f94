import { CatalogError, LIMITS } from '@roscatalog/models';
import type { Remote } from './git-client.ts';

// Both Git clients put their failures in these words.

export function notFound({ name }: Remote): CatalogError {
  return new CatalogError(
    'not-found',
    `there is no Git repository at ${name}`,
    'check the URL; a private repository also needs a login',
  );
}

export function loginRefused({ name, address }: Remote): CatalogError {
  const hint =
    address.transport === 'ssh'
      ? 'check that ssh knows the host, and has a key that may read the repository'
      : 'check the URL and, for a private repository, the token in GITHUB_TOKEN, GITLAB_TOKEN, ROSCATALOG_TOKENS, the URL or your Git credential helper';
  return new CatalogError(
    'login',
    `${name} ${address.credentials || address.transport === 'ssh' ? 'refused the login' : 'asks for a login'}`,
    hint,
  );
}

export function stalled({ name, timeout }: Remote): CatalogError {
  return new CatalogError(
    'stalled',
    `${name} sent nothing for ${timeout} s, so the request timed out`,
    'try again later, or wait longer with --timeout',
  );
}

export function unreachable({ name }: Remote, reason: string): CatalogError {
  return new CatalogError('unreachable', `cannot reach ${name}: ${reason}`, 'check the URL and your network');
}

export function fetchFailed({ name }: Remote, reason: string): CatalogError {
  if (/no space left on device/i.test(reason))
    return new CatalogError(
      'fetch',
      `cannot fetch ${name}: the disk is full`,
      'free some space for the cache, or move it with ROSCATALOG_CACHE',
    );
  return new CatalogError(
    'fetch',
    `cannot fetch ${name}: ${reason}`,
    'try again; if it keeps failing, clone it with git and add the folder',
  );
}

export const BUSY_STATUSES = [429, 502, 503, 504];

export class ServerBusy extends CatalogError {
  constructor(
    { name }: Remote,
    status: number,
    /** The seconds that the server asks us to wait. */
    readonly retryAfter = 0,
  ) {
    const reason = status < 500 ? 'its rate limit is reached' : 'it is unavailable';
    super(
      'fetch',
      `cannot fetch ${name}: the server answered ${status}, ${reason}`,
      `try again ${retryAfter > 0 ? `in ${retryAfter} s` : 'later'}${status < 500 ? '; a token or fewer --jobs may help' : ''}`,
    );
  }
}

export function tooManyFiles(): CatalogError {
  return new CatalogError(
    'limit',
    `the source has more than ${LIMITS.sourceFiles} files`,
    'add a smaller folder',
  );
}
