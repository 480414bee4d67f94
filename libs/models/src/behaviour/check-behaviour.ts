import { findType, type Catalog, type FoundArtifact } from '../catalog.ts';
import type { Path } from '../places.ts';
import { hasAny, own } from '../records.ts';
import type { Artifact } from '../schemas/types.ts';
import { numberOf } from '../value.ts';
import { expect } from './check-expression.ts';
import { alwaysReturns, checkStatements, type Attempt } from './check-statements.ts';
import { declare, inOrder } from './declarations.ts';
import { parseExpression, parseStatements } from './parse.ts';
import type { CheckedMachine, Behaviour, Instruction, Term } from './program.ts';
import { KnownFault, type Scope } from './scope.ts';
import { BehaviourFault, type BehaviourRule } from './syntax.ts';

export const USUAL_RATE = 25;

export interface PlacedFault {
  rule: BehaviourRule;
  /** Inside the artifact. It ends with the line of the text. */
  path: Path;
  message: string;
  hint: string | undefined;
}

/** Whether an artifact has anything in the language of conditions and statements. */
export function hasStatements({
  signals,
  variables,
  functions,
  machines,
  when,
  activities = {},
  subscribers = {},
}: Artifact): boolean {
  return (
    [signals, variables, functions, machines, when].some((each) => hasAny(each)) ||
    Object.values(activities).some((activity) => activity.do !== undefined) ||
    Object.values(subscribers).some(({ filter }) => filter !== undefined)
  );
}

/** The validator reports the faults, and generators write the program, which is whole only if there are none. */
export function checkBehaviour(
  { entry, artifact }: FoundArtifact,
  catalog: Catalog,
): { program: Behaviour; faults: PlacedFault[] } {
  const faults: PlacedFault[] = [];
  const at =
    (...path: Path): Attempt =>
    (check) => {
      try {
        return check();
      } catch (error) {
        if (error instanceof BehaviourFault)
          faults.push({
            rule: error.rule,
            path: [...path, error.line],
            message: error.message,
            hint: error.hint,
          });
        else if (!(error instanceof KnownFault)) throw error;
        return undefined;
      }
    };
  const { scope, ...declared } = declare(
    artifact,
    (type) => findType(type, entry, catalog)?.definition.message,
    at,
  );
  const steps = (text: string | undefined, path: Path, inner = scope): Instruction[] =>
    checkStatements(at(...path)(() => parseStatements(text ?? '')) ?? [], inner, at(...path));
  const condition = (text: string, path: Path, inner = scope): Term | undefined =>
    at(...path)(() => expect('bool', parseExpression(text), inner));
  /** With the message that a subscriber has just received. */
  const hearing = (port = ''): Scope => {
    const type = own(artifact.subscribers, port)?.type;
    return type === undefined
      ? scope
      : withLocals(scope, [{ kind: 'read', holder: 'message', name: 'message', type }]);
  };

  const reactions = (artifact.when ?? []).flatMap((reaction, index) => {
    const [term, body] = [
      condition(reaction.condition, ['when', index, 'condition']),
      steps(reaction.do, ['when', index, 'do']),
    ];
    return term ? { text: reaction.condition.trim(), condition: term, steps: body } : [];
  });
  const signals = inOrder(artifact.signals).flatMap(([name, signal]) => {
    const [onNew = [], onChange = []] = (['onNew', 'onChange'] as const).map((key) =>
      steps(signal[key], ['signals', name, key]),
    );
    const value = scope.globals.get(name);
    return value ? { name, topic: signal.topic, value, onNew, onChange } : [];
  });
  const functions = inOrder(artifact.functions).map(([name, { do: text = '', returns = [] }]) => {
    const [taken, path] = [scope.functions.get(name)?.arguments ?? [], ['functions', name, 'do']];
    const statements = at(...path)(() => parseStatements(text));
    if (statements && returns.length > 0 && !alwaysReturns(statements))
      faults.push({
        rule: 'expression',
        path,
        message: `${name} may end without a result`,
        hint: 'end it with return',
      });
    const inner = withLocals(
      scope,
      taken.map((each) => ({
        kind: 'read',
        holder: 'local',
        name: each.name,
        type: each.type,
        unit: each.unit,
      })),
    );
    return {
      name,
      arguments: taken,
      returns,
      steps: checkStatements(statements ?? [], { ...inner, returns }, at(...path)),
    };
  });
  const machines = inOrder(artifact.machines).map(([name, model]): CheckedMachine => {
    const owners = [[undefined, model] as const, ...inOrder(model.states)];
    const actions = owners.flatMap(([state, owner]) =>
      (['exit', 'entry'] as const).map((moment) => ({
        moment,
        state,
        steps: steps(owner[moment], ['machines', name, ...(state ? ['states', state] : []), moment]),
      })),
    );
    const guards = (model.transitions ?? []).flatMap(({ if: text }, index) => {
      const guard =
        text === undefined ? undefined : condition(text, ['machines', name, 'transitions', index, 'if']);
      return guard ? [[index, guard] as const] : [];
    });
    return {
      name,
      model,
      actions: actions.filter((action) => action.steps.length > 0),
      guards: new Map(guards),
    };
  });
  const activities = inOrder(artifact.activities).flatMap(([name, { do: text, port }]) =>
    text === undefined ? [] : [[name, steps(text, ['activities', name, 'do'], hearing(port))] as const],
  );
  const filters = inOrder(artifact.subscribers).flatMap(([name, { filter }]) => {
    const term =
      filter === undefined ? undefined : condition(filter, ['subscribers', name, 'filter'], hearing(name));
    return term ? [[name, term] as const] : [];
  });

  const { monitors } = scope;
  const period = 1 / (numberOf(artifact.rate) ?? USUAL_RATE);
  return {
    faults,
    program: {
      ...declared,
      signals,
      functions,
      reactions,
      machines,
      monitors,
      period,
      activities: new Map(activities),
      filters: new Map(filters),
    },
  };
}

function withLocals(scope: Scope, terms: readonly (Term & { kind: 'read' })[]): Scope {
  return { ...scope, locals: new Map(terms.map((term) => [term.name, { term, isAssignable: false }])) };
}
