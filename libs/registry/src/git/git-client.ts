import type { FileContent, GitUrl } from '@roscatalog/models';

/** What we need of Git. isomorphic-git and the system's `git` both provide it. */
export interface GitClient {
  listRefs(remote: Remote): Promise<Refs>;
  /**
   * Makes a bare repository and fetches into it: one ref or commit with no history, or else every branch
   * with all of it. Returns the object that `want` named.
   */
  fetch(remote: Remote, gitDir: string, want: string | undefined): Promise<string | undefined>;
  open(gitDir: string): Repository;
}

export interface Repository {
  refs(): Promise<Refs>;
  originUrl(): Promise<string | undefined>;
  /** The commit that an object's id, whole or abbreviated, is or points to. `~2` or `^` may follow it. */
  findCommit(id: string): Promise<string | undefined>;
  listFiles(commit: string): Promise<TreeFile[]>;
  readBlobs(ids: readonly string[]): Promise<Map<string, FileContent>>;
}

export interface Network {
  /** Seconds of silence after which a server is given up on. */
  timeout: number;
  onProgress: (text: string) => void;
}

export interface Remote extends Network {
  /** The URL as the user knows it, for messages. */
  name: string;
  /** Where the bytes come from, after `insteadOf`. */
  address: GitUrl;
  onRedirect?: (url: string) => void;
}

export interface Refs {
  /** Object ids by full ref name, `HEAD` among them. A tag stands for what it points to. */
  ids: Map<string, string>;
  /** The full name of the branch that `HEAD` is on. */
  head: string | undefined;
}

export interface TreeFile {
  path: string;
  id: string;
  kind: 'file' | 'link' | 'submodule';
}

export function kindOfMode(mode: string): TreeFile['kind'] {
  return mode === '120000' ? 'link' : mode === '160000' ? 'submodule' : 'file';
}

export const MISSING_BLOB = { unreadable: 'this clone lacks its contents' };
