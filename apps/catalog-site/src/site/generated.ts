import { generate, type GeneratedFile, type Target } from '@roscatalog/codegen';
import type { Catalog, Finding, Subject } from '@roscatalog/models';
import { generatedPath } from './paths.ts';

/** What one target of `catalog generate` writes for a subject. */
export interface Generated {
  target: Target;
  title: string;
  /** `name` is the path that the generator gave the file, and `path` is its place in the site. */
  files: (GeneratedFile & { name: string })[];
  findings: Finding[];
}

/** The generated files that pages offer, in order. To offer another target, add a row. */
const OFFERS: { target: Target; title: string; on: Subject['kind'][] }[] = [
  { target: 'launch', title: 'Launch file', on: ['node', 'system'] },
  { target: 'msg', title: 'Definition', on: ['type'] },
  { target: 'plantuml', title: 'PlantUML', on: ['package', 'node', 'system', 'type'] },
  { target: 'docs', title: 'Markdown', on: ['package', 'node'] },
  { target: 'rostooling', title: 'RosTooling', on: ['package', 'node', 'system'] },
];

export function generatedFor(subject: Subject, catalog: Catalog): Generated[] {
  return OFFERS.filter(({ on }) => on.includes(subject.kind)).flatMap(({ target, title }) => {
    const { files, findings } = generate(target, subject, catalog);
    if (files.length === 0) return [];
    return {
      target,
      title,
      findings,
      files: files.map(({ path, content }) => ({
        name: path,
        path: generatedPath(subject, target, path),
        content,
      })),
    };
  });
}
