import { expectedFieldValue, parseFieldType } from '../field-type.ts';
import { KEY, type Path } from '../places.ts';
import { compareText, own } from '../records.ts';
import type { Artifact, Signal } from '../schemas/types.ts';
import { suggest } from '../suggest.ts';
import { parseUnit } from '../units.ts';
import { isScalar, showValue, type Value } from '../value.ts';
import { BUILT_INS } from './check-call.ts';
import { requireType, type Attempt } from './check-statements.ts';
import type { Behaviour, Term, Typed } from './program.ts';
import { memberOf, type Scope, type Signature } from './scope.ts';
import { BehaviourFault } from './syntax.ts';
import { KEYWORDS } from './tokens.ts';
import { converted, isPrintable, literalOf, requireSameUnit, showType } from './types.ts';

const PARAMETER_TYPES: Record<string, string> = {
  Boolean: 'bool',
  Integer: 'int64',
  Double: 'float64',
  String: 'string',
};

/** By name, as a catalog stores them, so that a file and its entry behave alike. */
export function inOrder<Item>(items: Readonly<Record<string, Item>> = {}): [string, Item][] {
  return Object.entries(items).sort(([a], [b]) => compareText(a, b));
}

/** Checks what an artifact declares, and gives the scope that its statements start in. */
export function declare(
  artifact: Artifact,
  bodyOf: Scope['bodyOf'],
  at: (...path: Path) => Attempt,
): { scope: Scope } & Pick<Behaviour, 'variables' | 'topics' | 'initial'> {
  const globals = new Map<string, Term | undefined>();
  const topics = new Map<string, Behaviour['topics'][number]>();
  const variables: Behaviour['variables'] = [];
  const initial: Behaviour['initial'] = [];
  for (const [name, { type, unit }] of inOrder(artifact.parameters)) {
    const known = own(PARAMETER_TYPES, type);
    if (known)
      globals.set(name, { kind: 'read', holder: 'parameter', name, type: known, unit: parseUnit(unit) });
  }

  const add = (section: string, name: string, target: Term | undefined, value: Value | undefined): void => {
    at(
      section,
      name,
      KEY,
    )(() => {
      requireFree(name, globals.has(name));
    });
    globals.set(name, target);
    if (!target || value === undefined) return;
    at(
      section,
      name,
      'initial',
    )(() => initial.push({ kind: 'assign', target, value: constant(value, target) }));
  };
  for (const [name, { type, unit, initial: value }] of inOrder(artifact.variables)) {
    const term = at(
      'variables',
      name,
      'type',
    )((): Term => {
      requireType(type, 0, { bodyOf });
      variables.push({ name, type });
      return { kind: 'read', holder: 'variable', name, type, unit: parseUnit(unit) };
    });
    add('variables', name, term, value);
  }
  for (const [name, signal] of inOrder(artifact.signals)) {
    const topic = at('signals', name, 'topic')(() => topicOf(signal, artifact));
    const whole: Term | undefined = topic && {
      kind: 'read',
      holder: 'topic',
      name: topic.name,
      type: topic.type,
    };
    const part =
      whole &&
      at(
        'signals',
        name,
        'field',
      )(() =>
        (signal.field?.split('.') ?? []).reduce<Term>((of, step) => memberOf(of, step, 0, { bodyOf }), whole),
      );
    const term = part && { ...part, unit: parseUnit(signal.unit) ?? part.unit };
    if (topic) topics.set(topic.name, topic);
    if (term)
      at(
        'signals',
        name,
        'unit',
      )(() => {
        requireSameUnit(term, { text: name, line: 0 }, part, `${whole.type}'s ${signal.field ?? ''}`);
      });
    add('signals', name, term, signal.initial);
  }

  const functions = new Map<string, Signature>();
  for (const [name, { arguments: taken = [], returns = [] }] of inOrder(artifact.functions)) {
    at(
      'functions',
      name,
      KEY,
    )(() => {
      requireFree(name, BUILT_INS.includes(name));
    });
    for (const [index, type] of returns.entries())
      at(
        'functions',
        name,
        'returns',
        index,
      )(() => {
        requireType(type, 0, { bodyOf });
      });
    const signature = taken.map(({ name: own, type, unit, default: value }, index) => ({
      name: own,
      type,
      unit: parseUnit(unit),
      default: at(
        'functions',
        name,
        'arguments',
        index,
      )(() => {
        requireFree(own, taken.findIndex((each) => each.name === own) < index);
        requireType(type, 0, { bodyOf });
        return value === undefined ? undefined : constant(value, { type });
      }),
    }));
    functions.set(name, { arguments: signature, returns });
  }

  const published = new Set(
    [...topics.values()].flatMap(({ name, isPublished }) => (isPublished ? name : [])),
  );
  const machines = new Map(inOrder(artifact.machines));
  return {
    scope: { globals, locals: new Map(), functions, machines, published, monitors: [], bodyOf },
    variables,
    topics: [...topics.values()],
    initial,
  };
}

function requireFree(name: string, isTaken: boolean): void {
  if (isTaken || KEYWORDS.includes(name))
    throw new BehaviourFault(0, `the name ${name} is taken`, 'choose another');
}

function constant(value: Value, place: Typed): Term {
  const type = parseFieldType(place.type);
  const expected =
    type && isPrintable(place) ? expectedFieldValue(type, value, 2) : 'no value here: assign it at the start';
  if (expected !== undefined || !isScalar(value))
    throw new BehaviourFault(
      0,
      `${showValue(value)} is not ${showType(place)}`,
      `expected ${expected ?? 'one value'}`,
    );
  return converted(literalOf(value), place.type);
}

function topicOf(
  { topic: name, onNew, onChange }: Signal,
  { subscribers = {}, publishers = {} }: Artifact,
): Behaviour['topics'][number] {
  const [received, published] = [own(subscribers, name), own(publishers, name)];
  const type = (received ?? published)?.type;
  if (type === undefined)
    throw new BehaviourFault(
      0,
      `the node has no subscriber or publisher ${name}`,
      suggest(name, Object.keys({ ...subscribers, ...publishers })) ?? 'add one',
    );
  if ((name + type).includes('*') || (published && published.type !== type))
    throw new BehaviourFault(0, `${name} does not have one known name and type`, 'a signal needs them');
  if (!received && (onNew ?? onChange) !== undefined)
    throw new BehaviourFault(
      0,
      `the node only publishes ${name}, so no message arrives there`,
      'subscribe to it, or remove onNew and onChange',
    );
  return { name, type, isReceived: received !== undefined, isPublished: published !== undefined };
}
