import { generate, type GeneratedFile, type Target } from '@roscatalog/codegen';
import type { Catalog, Finding, PageSubject } from '@roscatalog/models';
import { strToU8, zipSync } from 'fflate';
import { generatedPath } from './paths.ts';

/** What one target of `catalog generate` writes for a subject. */
export interface Generated {
  target: Target;
  title: string;
  /** `name` is the path that the generator gave the file, and `path` is its place in the site. */
  files: { name: string; path: string; content: string | Uint8Array; members?: string[] }[];
  findings: Finding[];
}

/** The generated files that pages offer, in order. To offer another target, add a row. */
const OFFERS: { target: Target; title: string; on: PageSubject['kind'][]; isArchive?: true }[] = [
  { target: 'launch', title: 'Launch file', on: ['node', 'system'] },
  { target: 'params', title: 'Parameter file', on: ['node'] },
  { target: 'package', title: 'Package', on: ['system'], isArchive: true },
  { target: 'msg', title: 'Definition', on: ['type'] },
  { target: 'plantuml', title: 'PlantUML', on: ['package', 'node', 'plugin', 'system', 'type'] },
  { target: 'docs', title: 'Markdown', on: ['package', 'node', 'plugin'] },
  { target: 'rostooling', title: 'RosTooling', on: ['package', 'node', 'system'] },
];

export function generatedFor(subject: PageSubject, catalog: Catalog): Generated[] {
  return OFFERS.filter(({ on }) => on.includes(subject.kind)).flatMap(({ target, title, isArchive }) => {
    const { files, findings } = generate(target, subject, catalog);
    if (files.length === 0) return [];
    const offered = isArchive
      ? [archiveOf(files)]
      : files.map(({ path, content }) => ({ name: path, content }));
    return {
      target,
      title,
      findings,
      files: offered.map((file) => ({ ...file, path: generatedPath(subject, target, file.name) })),
    };
  });
}

/** A zip file with the package's folder in it. Its dates are fixed, so that it is the same at every build. */
function archiveOf(files: readonly GeneratedFile[]): {
  name: string;
  content: Uint8Array;
  members: string[];
} {
  const manifest = files.find(({ path }) => path === 'package.xml')?.content ?? '';
  const folder = /<name>([\w-]+)<\/name>/.exec(manifest)?.[1] ?? 'package';
  const members = Object.fromEntries(
    files.map(({ path, content }) => [`${folder}/${path}`, strToU8(content)]),
  );
  return {
    name: `${folder}.zip`,
    content: zipSync(members, { mtime: new Date(2000, 0, 1) }),
    members: files.map(({ path }) => path),
  };
}
