import { readParameterYaml } from '@roscatalog/formats';
import { Double, isStruct, substitution, type Value as Model } from '@roscatalog/models';
import { boundedList, dictionaryOf } from '../../evaluate/collections.ts';
import { knownText } from '../../evaluate/inspect.ts';
import type { Machine } from '../../evaluate/machine.ts';
import { Scope } from '../../evaluate/scope.ts';
import { NONE, UNKNOWN, bool, float, int, list, text, type Call, type Value } from '../../evaluate/values.ts';
import { frameIn } from '../../python/context.ts';
import { compileExpression } from '../../python/expressions.ts';
import type { Implementation } from './files.ts';
import type { Run } from './run.ts';
import { codeOf, isSymbolic, settled, symbol } from './symbols.ts';
import { templateOfText } from './texts.ts';

// Functions that turn a text into a value. The text is calculated by the evaluator, and never run.

/** The texts that every one of these notations reads as `$(eval)` does. */
const BOOLEAN_OR_NUMBER = /^(True|False|true|false|-?(0|[1-9]\d*)(\.\d+)?)$/;

export function asPython(value: Model, machine: Machine): Value {
  machine.tick();
  if (Array.isArray(value)) return boundedList(value.map((item) => asPython(item, machine)));
  if (isStruct(value))
    return dictionaryOf(
      Object.entries(value).map(([key, item]) => list([text(key), asPython(item, machine)])),
    );
  if (value instanceof Double) return float(value.value);
  return typeof value === 'string' ? text(value) : typeof value === 'boolean' ? bool(value) : int(value);
}

const EVALUATION = { site: { path: 'eval', line: 1 } };

type Reader = (written: string, call: Call, run: Run) => Value;

/** Where the default is a boolean or a number, the result stays a template, which other such values fill in. */
function reading(read: Reader, isPython: boolean): Implementation {
  return (call, run) => {
    const [source = UNKNOWN] = call.args;
    if (source.kind === 'text' && isSymbolic(source)) {
      const template = templateOfText(source);
      const usual = run.expand(template);
      const isOpen = isPython && knownText(text(usual)) === undefined && codeOf(source, run) !== undefined;
      const isScalar = isPython
        ? BOOLEAN_OR_NUMBER.test(run.expand(substitution('eval', template)))
        : BOOLEAN_OR_NUMBER.test(usual);
      if (isScalar || isOpen) return symbol(substitution('eval', template), 'any', run);
    }
    const written = knownText(settled(source, run));
    if (written === undefined) return UNKNOWN;
    run.machine.tick(written.length);
    return read(written, call, run);
  };
}

const expression =
  (names: Readonly<Record<string, Value>>): Reader =>
  (written, { site }, { interpreter }) => {
    const syntax = interpreter.scripts.expression(written, site.path);
    if (!syntax) return UNKNOWN;
    const module = interpreter.load(site.path);
    // It sees the file's globals, but not the variables of the function that calls it.
    const locals = new Scope(module.globals);
    for (const [name, value] of Object.entries(names)) locals.cells.set(name, { value });
    const evaluate = (): Value => compileExpression(syntax)(frameIn({ interpreter, module, locals }, locals));
    // A text may evaluate itself.
    return interpreter.machine.enter({ code: EVALUATION, name: 'eval' }, evaluate) ?? UNKNOWN;
  };

export const readYamlText = reading((written, { site }, { machine }) => {
  if (/^(|~|null)$/i.test(written.trim())) return NONE;
  const { content } = readParameterYaml(written, site.path, 'pyyaml');
  return content === undefined ? UNKNOWN : asPython(content, machine);
}, false);

export const readJsonText = reading(expression({ true: bool(true), false: bool(false), null: NONE }), false);

const strToBool: Implementation = ({ args: [value = UNKNOWN] }, run) => {
  const code = value.kind === 'text' ? codeOf(value, run) : undefined;
  const test = `${code ?? ''}.lower() in ['y', 'yes', 't', 'true', 'on', '1']`;
  if (code === undefined) return UNKNOWN;
  const result = symbol(substitution('eval', `int(${test})`), 'int', run);
  return isSymbolic(value) || result.kind !== 'int' ? result : int(result.value);
};

/** Launch's own reading of a text as a condition. */
export function conditionFrom(value: Value, run: Run): Value {
  const result = symbol(substitution('bool', templateOfText(value)), 'bool', run);
  return isSymbolic(value) ? result : result.kind === 'bool' ? bool(result.value) : UNKNOWN;
}

export const LITERAL_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  eval: reading(expression({}), true),
  'ast.literal_eval': reading(expression({}), true),
  'distutils.util.strtobool': strToBool,
};
