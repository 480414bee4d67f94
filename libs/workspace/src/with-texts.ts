import type { SourceTree } from '@roscatalog/models';

/** The tree with these texts at their paths, whether or not it has files there. */
export function withTexts(tree: SourceTree, texts: ReadonlyMap<string, string>): SourceTree {
  return {
    paths: [...new Set([...tree.paths, ...texts.keys()])],
    read: async (wanted) =>
      new Map([
        ...(await tree.read(wanted.filter((path) => !texts.has(path)))),
        ...[...texts].flatMap(([path, text]) =>
          wanted.includes(path) ? [[path, Buffer.from(text)] as const] : [],
        ),
      ]),
  };
}
