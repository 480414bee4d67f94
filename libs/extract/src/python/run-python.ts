import type { Script } from '../build/build.ts';
import { UNKNOWN, type Value } from '../evaluate/values.ts';
import { attributeOf } from './attributes.ts';
import { callValue } from './calls.ts';
import type { Interpreter } from './interpreter.ts';

/** Follows a script or an entry point. `home` is a file of its package, near which its module is sought. */
export function runScript(script: Script, home: string, interpreter: Interpreter): void {
  if ('path' in script) {
    interpreter.load(script.path, '__main__');
    return;
  }
  const { scripts } = interpreter;
  const path = scripts.find(script.module, home);
  if (path === undefined) return;
  const site = { path, line: 1 };
  const main = script.function
    .split('.')
    .reduce<Value>(
      (owner, name) => attributeOf(owner, name, site, interpreter) ?? UNKNOWN,
      interpreter.load(path).object,
    );
  callValue(main, { args: [], site }, interpreter);
}
