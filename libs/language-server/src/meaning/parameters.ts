import { findParameter, showValue, splitMember, type Parameter } from '@roscatalog/models';
import { CompletionItemKind } from 'vscode-languageserver';
import { ofParameter, showParameter } from './describe.ts';
import { artifactAt, type Candidate, type Meaning, type Scene, type Slot } from './scene.ts';

const PATTERN = 'systems/*/nodes/*/parameters/**';

/** The values that a system gives a node. A dotted name may be written as maps inside one another. */
export const PARAMETER_SLOTS: readonly Slot[] = [
  { pattern: PATTERN, role: 'key', candidates: names, meaning: describe },
  { pattern: PATTERN, role: 'value', candidates: values, meaning: describe },
];

function stepsAt({ mark }: Scene): string[] {
  return mark.path.slice(5).flatMap((step) => (typeof step === 'string' ? splitMember(step).name : []));
}

function names(scene: Scene): Candidate[] {
  const found = artifactAt(scene);
  const prefix = [...stepsAt(scene).slice(0, -1), ''].join(found?.entry.ros === 1 ? '/' : '.');
  return Object.entries(found?.artifact.parameters ?? {})
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, parameter]) => ({
      text: name.slice(prefix.length),
      owner: found?.name ?? '',
      kind: CompletionItemKind.Variable,
      detail: showParameter(parameter),
      description: parameter.description,
    }));
}

function parameterAt(scene: Scene): Parameter | undefined {
  const found = artifactAt(scene);
  return findParameter(found?.artifact, stepsAt(scene).join('.'), found?.entry.ros)?.parameter;
}

function values(scene: Scene): Candidate[] {
  const { type, choices = [], default: usual } = parameterAt(scene) ?? {};
  const all = [...(usual === undefined ? [] : [usual]), ...(type === 'Boolean' ? [true, false] : choices)];
  return all.map((value) => ({
    text: typeof value === 'string' ? value : showValue(value),
    isLiteral: typeof value !== 'string',
    kind: CompletionItemKind.Value,
    detail: value === usual ? 'the default' : undefined,
  }));
}

function describe(scene: Scene): Meaning | undefined {
  const [found, parameter] = [artifactAt(scene), parameterAt(scene)];
  const [key] = Object.entries(found?.artifact.parameters ?? {}).find(([, each]) => each === parameter) ?? [];
  return found && parameter && key !== undefined ? ofParameter(found, key, parameter) : undefined;
}
