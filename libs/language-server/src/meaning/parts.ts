import { markdown } from '@roscatalog/codegen';
import {
  argumentsOf,
  artifactsOf,
  current,
  entriesFor,
  findSystem,
  own,
  systemsOf,
  type FoundSystem,
} from '@roscatalog/models';
import { RULES } from '@roscatalog/validator';
import { CompletionItemKind } from 'vscode-languageserver';
import { assigned, ofNode, ofSystem } from './describe.ts';
import { artifactAt, packagesAt, systemAt, textAt, type Candidate, type Meaning, type Scene, type Slot } from './scene.ts';

/** The places that name a node, a subsystem, an argument or a rule. */
export const PART_SLOTS: readonly Slot[] = [
  { pattern: 'systems/*/nodes/*/from', role: 'value', candidates: artifacts, meaning: nodeAt },
  { pattern: 'systems/*/nodes/*', role: 'key', meaning: nodeAt },
  {
    pattern: 'systems/*/processes/*/nodes/*',
    role: 'value',
    candidates: (scene) =>
      Object.entries(systemAt(scene).system.nodes ?? {}).map(([text, { from }]) => ({
        text,
        kind: CompletionItemKind.Class,
        detail: from,
      })),
    meaning(scene) {
      const { entry, mark } = scene;
      const found = artifactAt(scene, mark.word.text);
      return found && { ...ofNode(found), home: { entry, path: [...mark.path.slice(0, 2), 'nodes', mark.word.text] } };
    },
  },
  {
    pattern: 'systems/*/subSystems/*/from',
    role: 'value',
    candidates: systems,
    meaning(scene) {
      const found = subsystemAt(scene);
      return found && ofSystem(found);
    },
  },
  { pattern: 'systems/*/subSystems/*/arguments/*', role: 'key', candidates: subsystemArguments },
  {
    pattern: 'systems/*/subSystems/*/arguments/*',
    role: 'value',
    candidates(scene) {
      const { choices = [] } = own(subsystemAt(scene)?.system.arguments, String(scene.mark.path[5])) ?? {};
      return choices.map((text) => ({ text, kind: CompletionItemKind.EnumMember }));
    },
  },
  ...['systems/*/ignore/*', 'systems/*/nodes|subSystems|connections/*/ignore/*'].map(
    (pattern): Slot => ({
      pattern,
      role: 'key',
      candidates: () =>
        RULES.map(({ name, purpose }) => ({ text: name, kind: CompletionItemKind.Constant, description: purpose })),
      meaning({ mark }) {
        const rule = RULES.find(({ name }) => name === mark.word.text);
        return rule && { markdown: `**${markdown(rule.name, 'code')}** ${rule.severity}\n\n${rule.purpose}` };
      },
    }),
  ),
];

function artifacts(scene: Scene): Candidate[] {
  return packagesAt(scene).flatMap((pkg) =>
    current(entriesFor(pkg, scene.entry, scene.catalog), 'artifacts')
      .flatMap(artifactsOf)
      .map(({ name, artifact }) => ({
        text: `${pkg}.${name}`,
        kind: CompletionItemKind.Class,
        description: artifact.description,
      })),
  );
}

function nodeAt(scene: Scene): Meaning | undefined {
  const found = artifactAt(scene);
  return found && ofNode(found);
}

function systems(scene: Scene): Candidate[] {
  const { system } = systemAt(scene);
  return packagesAt(scene)
    .flatMap((pkg) => entriesFor(pkg, scene.entry, scene.catalog).flatMap(systemsOf))
    .filter((found) => found.system !== system)
    .map(({ entry, name, system: { description } }) => ({
      text: entry === scene.entry || entry.name === name ? name : `${entry.name}.${name}`,
      kind: CompletionItemKind.Module,
      description,
    }));
}

function subsystemAt({ mark, marks, entry, catalog }: Scene): FoundSystem | undefined {
  return findSystem(textAt(marks, [...mark.path.slice(0, 4), 'from']) ?? '', entry, catalog);
}

function subsystemArguments(scene: Scene): Candidate[] {
  const found = subsystemAt(scene);
  return Object.entries(found ? argumentsOf(found, scene.catalog) : {}).map(([text, argument]) => ({
    text,
    kind: CompletionItemKind.Variable,
    detail: assigned(argument.default),
    description: argument.description,
  }));
}
