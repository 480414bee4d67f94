/** The files of a Git commit, a folder or a test. Paths are relative and use `/`. */
export interface SourceTree {
  readonly paths: readonly string[];
  read(paths: readonly string[]): Promise<Map<string, FileContent>>;
}

export type FileContent = Uint8Array | { unreadable: string };

export function treeOf(files: Readonly<Record<string, string | Uint8Array>>): SourceTree {
  const contentOf = (path: string): FileContent => {
    const file = files[path] ?? { unreadable: 'it does not exist' };
    return typeof file === 'string' ? new TextEncoder().encode(file) : file;
  };
  return {
    paths: Object.keys(files),
    read: (paths) => Promise.resolve(new Map(paths.map((path) => [path, contentOf(path)]))),
  };
}
