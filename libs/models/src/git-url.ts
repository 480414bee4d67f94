export interface GitUrl {
  /** Holds no credentials, so it may be stored and shown. */
  url: string;
  ref?: string;
  transport: 'http' | 'ssh' | 'git' | 'file';
  credentials?: { username: string; password: string };
}

const WITH_SCHEME =
  /^(https?|ssh|git|file):\/\/(?:([^/]*)@)?((?:\[[\da-f:.]+\]|\w[\w.-]*)(?::\d+)?)?(\/[^:?#]*)(?:[?#][^:]*)?(?::(.*))?$/i;
const LIKE_SCP = /^((?:\w[\w.-]*@\w[\w.-]*|\w[\w-]*\.[\w.-]+):(?!\/\/|-)[^:@]+)(?::(.*))?$/;

/** Reads a repository's URL, which may end in `:branch` as in `fromGitRepo`. */
export function parseGitUrl(text: string): GitUrl | undefined {
  if (/[\s\p{Cc}]/u.test(text)) return undefined;
  const [, scpUrl, scpRef] = LIKE_SCP.exec(text) ?? [];
  if (scpUrl) return { url: scpUrl, transport: 'ssh', ...(scpRef && { ref: scpRef }) };

  const [, anyCaseScheme, login, host = '', path, ref] = WITH_SCHEME.exec(text) ?? [];
  const scheme = anyCaseScheme?.toLowerCase();
  if (!scheme || !path || (!host && scheme !== 'file')) return undefined;
  const transport = scheme === 'ssh' || scheme === 'git' || scheme === 'file' ? scheme : 'http';
  const [username = '', ...password] = (login ?? '').split(':');
  // An ssh user such as git@ is part of the address. Over http the user is often a token.
  const user = transport === 'ssh' && /^\w[\w.-]*$/.test(username) ? `${username}@` : '';
  return {
    url: `${scheme}://${user}${host}${path.replace(/(?<=[^/])\/+$/, '')}`,
    transport,
    ...(ref && { ref }),
    ...(login &&
      transport === 'http' && {
        credentials: { username: unescape(username), password: unescape(password.join(':')) },
      }),
  };
}

function unescape(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Equal for the spellings of one repository's URL. */
export function repositoryKey(url: string): string {
  return url.replace(/(\.git)?\/*$/, '');
}

export function showGitUrl({ url, ref }: Pick<GitUrl, 'url' | 'ref'>): string {
  return ref ? `${url}:${ref}` : url;
}

/** Blanks the logins and tokens of any URLs in the text, well-formed or not. */
export function withoutCredentials(text: string): string {
  return text
    .replace(
      /(?<=:\/\/)(?!git@)(?:[^\s/@]{1,2000}:(?!\d+\/)[^\s@]{0,2000}|[^\s/]{1,2000})@(?:[^\s/]{0,2000}@)?/g,
      '',
    )
    .replace(/(?<=[?&]\w{0,20}(?:token|password|key)=)[^\s&"']+/gi, '***');
}
