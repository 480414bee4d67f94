import { Double, USUAL_RATE, numberOf, parseScalar, type Value } from '@roscatalog/models';
import type { ModelReading, ReadModel } from '../model-reading.ts';
import { SourceText } from '../text/source-text.ts';
import { Forms, isCall, membersOf } from './forms.ts';
import { NodeDraft } from './node-draft.ts';
import { parseRol, type Call, type Form } from './parse.ts';
import { readSignal } from './read-signal.ts';
import { Translator } from './translate.ts';

const OPTIONS = ['name', 'rate', 'definitions', 'initialise', 'finalise', 'cachedComputation'];
const START = ['artifact', 'activities', 'initialise', 'do'];

/** Reads a program of the Robotics Language as a package with one node. */
export function readRol(text: string, file: string): ModelReading {
  const source = new SourceText(file, text);
  const model = source.attempt(() => readNode(source, parseRol(source)));
  return { models: model ? [model] : [], findings: source.findings };
}

function readNode(source: SourceText, node: Form): ReadModel {
  const unnamed = new Forms(source, 'unnamed');
  if (node.kind !== 'call' || node.name !== 'node')
    return unnamed.refuse(
      node,
      node.kind === 'call' ? `${node.name}() is not supported` : 'expected node(…)',
      'a file holds one node(…)',
    );
  const { name, rate, definitions, initialise, finalise, cachedComputation } = Object.fromEntries(
    node.options,
  );
  const forms = name
    ? new Forms(
        source,
        unnamed
          .text(name, 'string')
          .trim()
          .replace(/[\s/.-]+/g, '_')
          .toLowerCase(),
      )
    : unnamed;
  forms.checkOptions(node, OPTIONS);
  if (node.arguments[0])
    forms.refuse(
      node.arguments[0],
      'this is under no option of the node',
      'put it under definitions or initialise',
    );

  const draft = new NodeDraft(forms);
  draft.places.set([], forms.at(name ?? node));
  const translator = new Translator(forms, (form) => draft.embed(form));
  const lastSteps = membersOf(definitions).flatMap(
    (form) => source.attempt(() => define(form, draft, translator)) ?? [],
  );
  for (const form of membersOf(initialise))
    source.attempt(() => {
      if (!addAction(form, draft)) draft.append(START, translator.statements(form));
    });
  const hertz = rate && parseScalar(forms.text(rate, 'number'));
  draft.set(['artifact', 'rate'], hertz, rate ?? node);
  for (const [key, form, occasion, value] of [
    ['initialise', undefined, 'phase', 'start'],
    ['finalise', finalise, 'phase', 'stop'],
    ['cached_computation', cachedComputation, 'period', new Double(1 / (numberOf(hertz) ?? USUAL_RATE))],
  ] as const) {
    const path = ['artifact', 'activities', key];
    draft.append([...path, 'do'], translator.statements(form));
    if (draft.get(path)) draft.set([...path, occasion], value, form ?? node);
  }
  for (const step of lastSteps) source.attempt(step);
  return { model: draft.model, places: draft.places, likelyRos: 1 };
}

/** Gives what is left to do once the whole node is read. */
function define(form: Form, draft: NodeDraft, translator: Translator): (() => void) | undefined {
  const { forms } = draft;
  const declared = forms.declaration(form);
  if (declared) {
    const { name, nameAt, type, value } = declared;
    const isSignal = isCall(type, 'Signals');
    const path = ['artifact', isSignal ? 'signals' : 'variables', name];
    const step = isSignal ? readSignal(name, type, draft, translator) : undefined;
    if (!isSignal) draft.add(path, { type: forms.type(type) }, nameAt);
    if (value && constantOf(value) !== undefined) draft.set([...path, 'initial'], constantOf(value), value);
    else if (value) draft.append(START, [{ text: `${name} = ${translator.expression(value)}`, from: form }]);
    return step;
  }
  if (form.kind === 'mini-language') draft.append(START, translator.statements(form));
  else if (form.kind === 'define') defineFunction(form, draft, translator);
  else if (isCall(form, 'when')) defineReaction(form, draft, translator);
  else
    forms.refuse(
      form,
      'this defines nothing',
      'definitions hold variables, signals, functions, when() and mini-languages',
    );
  return undefined;
}

function defineFunction(form: Form & { kind: 'define' }, draft: NodeDraft, translator: Translator): void {
  const { forms } = draft;
  const path = ['artifact', 'functions', form.name];
  draft.add(
    path,
    form.returns.length > 0 ? { returns: form.returns.map((each) => forms.type(each)) } : {},
    form,
  );
  for (const argument of form.arguments) {
    const { name, type, value } =
      forms.declaration(argument) ??
      forms.refuse(argument, 'expected an argument and its type', 'write it like this: x ∈ Reals');
    const usual = value && (constantOf(value) ?? forms.refuse(value, 'a default has to be a plain value'));
    draft.push(
      [...path, 'arguments'],
      { name, type: forms.type(type), ...(value && { default: usual }) },
      argument,
    );
  }
  draft.append([...path, 'do'], translator.statements(form.body));
}

function defineReaction(form: Call, draft: NodeDraft, translator: Translator): void {
  const [condition, body] = draft.forms.pair(form);
  const path = draft.push(['artifact', 'when'], {}, form);
  draft.set([...path, 'condition'], translator.expression(condition), condition);
  draft.append([...path, 'do'], translator.statements(body));
}

/** `machine.addInitFunction(f, 'state')` and `addExitFunction`, which a model has as the machine's own actions. */
function addAction(form: Form, draft: NodeDraft): boolean {
  const { forms } = draft;
  const [owner, method] = isCall(form, 'domain') ? forms.pair(form) : [];
  const moment = isCall(method, 'addInitFunction')
    ? 'entry'
    : isCall(method, 'addExitFunction')
      ? 'exit'
      : undefined;
  if (!owner || !moment || method?.kind !== 'call') return false;
  const [action = form, state] = method.arguments;
  const path = ['artifact', 'machines', forms.text(owner, 'name')];
  if (!draft.get(path))
    forms.refuse(
      owner,
      `there is no machine ${forms.text(owner, 'name')}`,
      'define it with FiniteStateMachine<{ }>',
    );
  draft.append(
    [...path, ...(state ? ['states', forms.text(state, 'string')] : []), moment],
    [{ text: `${forms.text(action, 'name')}()`, from: form }],
  );
  return true;
}

function constantOf(form: Form): Value | undefined {
  if (form.kind === 'string') return form.text;
  if (form.kind === 'number' || (form.kind === 'name' && /^(true|false)$/.test(form.text)))
    return parseScalar(form.text);
  const [negated] = isCall(form, 'negative') ? form.arguments : [];
  return negated?.kind === 'number' ? parseScalar(`-${negated.text}`) : undefined;
}
