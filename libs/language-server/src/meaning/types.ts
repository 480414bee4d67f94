import {
  PORT_KINDS,
  PRIMITIVES,
  SCALAR_PARAMETER_TYPES,
  TYPE_KINDS,
  current,
  entriesFor,
  findType,
  nestedType,
  portKinds,
  type TypeKind,
} from '@roscatalog/models';
import { CompletionItemKind } from 'vscode-languageserver';
import { ofPackage, ofType } from './describe.ts';
import { packagesAt, type Candidate, type Meaning, type Scene, type Slot } from './scene.ts';

/** The places that name a type or a package. */
export const TYPE_SLOTS: readonly Slot[] = [
  ...portKinds.flatMap((kind) =>
    ['type', 'otherTypes/*'].map(
      (rest): Slot => ({
        pattern: `artifacts/*/${kind}/*/${rest}`,
        role: 'value',
        candidates: (scene) => typesAt(scene, PORT_KINDS[kind].typeKind),
        meaning: typeAt,
      }),
    ),
  ),
  {
    pattern: 'msgs|srvs|actions/*/*/fields/*/type',
    role: 'value',
    candidates: (scene) => [...primitivesAt(scene), ...typesAt(scene, 'msg')],
    meaning: typeAt,
  },
  { pattern: 'msgs|srvs|actions/*/*/constants/*/type', role: 'value', candidates: primitivesAt },
  { pattern: 'artifacts|systems/*/parameters/*/type', role: 'value', candidates: parameterTypes },
  {
    pattern: 'dependencies/*',
    role: 'key',
    candidates: (scene) => packagesAt(scene).slice(1).map((text) => ({ text, kind: CompletionItemKind.Module })),
    meaning({ mark, entry, catalog }) {
      const [found] = entriesFor(mark.word.text, entry, catalog);
      return found && ofPackage(found);
    },
  },
];

function typesAt(scene: Scene, kind: TypeKind): Candidate[] {
  return packagesAt(scene).flatMap((pkg) =>
    current(entriesFor(pkg, scene.entry, scene.catalog), 'types')
      .flatMap((entry) => Object.keys(entry[TYPE_KINDS[kind].section] ?? {}))
      .map((name) => ({ text: `${pkg}/${kind}/${name}`, kind: CompletionItemKind.Struct })),
  );
}

function primitivesAt({ entry }: Scene): Candidate[] {
  return PRIMITIVES[entry.ros].map((text) => ({ text, kind: CompletionItemKind.Keyword }));
}

function parameterTypes(): Candidate[] {
  const scalars = SCALAR_PARAMETER_TYPES.filter((type) => type !== '*');
  return [...scalars, ...scalars.map((type) => `Array[${type}]`)].map((text) => ({
    text,
    kind: CompletionItemKind.Keyword,

  }));
}

function typeAt({ mark, entry, catalog }: Scene): Meaning | undefined {
  const found = findType(nestedType(mark.word.text) ?? '', entry, catalog);
  return found && ofType(found);
}
