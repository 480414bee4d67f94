import { UNKNOWN, type Call, type Callable } from '../evaluate/values.ts';
import { PythonClass } from './classes.ts';
import type { Interpreter } from './interpreter.ts';

// A toolkit or a registry may carry a program's own classes and objects where the evaluator cannot follow them.

/** A class that is handed to an object may be made later, as a function that is handed over may be called. */
export function deferClasses({ args, named, site }: Call, interpreter: Interpreter): void {
  const { machine, scripts } = interpreter;
  for (const type of [...args, ...(named?.values() ?? [])]) {
    // To guess a whole node would be to invent one.
    if (!(type instanceof PythonClass) || type.externalBases.some(({ path }) => path.endsWith('Node')))
      continue;
    const isMade = (): boolean => machine.objects.some((each) => each.class === type);
    const make: Callable = {
      kind: 'function',
      name: type.name,
      code: type,
      isDeadEnd: () => scripts.reach.isDeadEnd(type.name),
      run: () => (isMade() ? UNKNOWN : type.instantiate({ args: [], site }, interpreter)),
    };
    machine.defer([make]);
  }
}

/**
 * A method of an unknown object is taken to be that of the program's only object with such a method, if it leads to a
 * port or parameter. A name of one word, such as `start`, is too common for that.
 */
export function callOnOnlyOwner(name: string, call: Call, { machine, scripts }: Interpreter): void {
  if (!/[a-z][_A-Z]/.test(name)) return;
  const [only, other] = machine.objects.flatMap((object) => {
    const method = object.class instanceof PythonClass ? object.class.find(name) : undefined;
    return (method?.kind === 'function' && method.bind?.(object)) || [];
  });
  if (only && !other && !scripts.reach.isDeadEnd(name)) machine.aside(() => only.run(call));
}
