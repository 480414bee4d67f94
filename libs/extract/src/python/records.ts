import { dictionaryOf, itemsOf } from '../evaluate/collections.ts';
import { fieldOf, knownText } from '../evaluate/inspect.ts';
import { Scope } from '../evaluate/scope.ts';
import { UNKNOWN, instanceOf, list, text, type Call, type Instance, type Value } from '../evaluate/values.ts';
import { callValue } from './calls.ts';
import { PythonClass } from './classes.ts';
import type { Interpreter } from './interpreter.ts';

// Dataclasses and named tuples, in which nodes keep their parameters and the tables of their topics.

function classOf(value: Value): PythonClass | undefined {
  const type = value.kind === 'object' ? value.class : value;
  return type instanceof PythonClass ? type : undefined;
}

/** What `vars()` gives. */
export function attributesOf(self: Value): Value {
  if (self.kind !== 'object' || !self.class) return UNKNOWN;
  const names = new Set([...(classOf(self)?.fieldNames ?? []), ...self.fields.keys()]);
  const valueOf = (name: string): Value | undefined => fieldOf(self, name) ?? classOf(self)?.find(name);
  return dictionaryOf([...names].map((name) => list([text(name), valueOf(name) ?? UNKNOWN])));
}

function fieldsOf({ args: [record = UNKNOWN] }: Call): Value {
  const type = classOf(record);
  const describe = (name: string): Instance =>
    instanceOf(undefined, { name: text(name), default: type?.find(name) ?? UNKNOWN });
  return type ? list(type.fieldNames.map(describe)) : UNKNOWN;
}

/** A field of a dataclass is not told apart from its default. */
function field({ named, site }: Call, interpreter: Interpreter): Value {
  const factory = named?.get('default_factory');
  return factory ? callValue(factory, { args: [], site }, interpreter) : (named?.get('default') ?? UNKNOWN);
}

function namedTuple({ args: [name, fields = UNKNOWN] }: Call): Value {
  const names =
    knownText(fields)?.match(/\w+/g) ?? itemsOf(fields).items.map((each) => knownText(each) ?? '');
  const type = new PythonClass(knownText(name) ?? '', [], new Scope());
  type.annotated.push(...names);
  return type;
}

export const RECORD_FUNCTIONS = {
  vars: ({ args }: Call) => attributesOf(args[0] ?? UNKNOWN),
  'dataclasses.asdict': ({ args }: Call) => attributesOf(args[0] ?? UNKNOWN),
  'dataclasses.fields': fieldsOf,
  'dataclasses.field': field,
  'collections.namedtuple': namedTuple,
};
