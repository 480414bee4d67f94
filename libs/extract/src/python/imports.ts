import type { Statement } from '../evaluate/control.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN, type Value } from '../evaluate/values.ts';
import { attributeOf } from './attributes.ts';
import type { PythonFrame } from './context.ts';
import { variableIn } from './targets.ts';

function namesOf(node: Syntax): { name: string; alias: string | undefined }[] {
  return node.all('name').map((each) => ({
    name: (each.child('name') ?? each).text.replace(/\s/g, ''),
    alias: each.child('alias')?.text,
  }));
}

/** A fallback for an import that fails is not taken: the first one stands. */
function define({ machine, locals }: PythonFrame, name: string, value: Value): void {
  machine.assign(variableIn(locals, name), value);
}

export function compileImport(node: Syntax): Statement<PythonFrame> {
  const names = namesOf(node);
  return (frame) => {
    for (const { name, alias } of names) {
      const [root = ''] = name.split('.');
      define(frame, alias ?? root, frame.interpreter.import(alias ? name : root, frame.module.path));
    }
    return undefined;
  };
}

export function compileImportFrom(node: Syntax): Statement<PythonFrame> {
  const [source, names, { site }] = [
    node.child('module_name')?.text.replace(/\s/g, '') ?? '',
    namesOf(node),
    node,
  ];
  return (frame) => {
    const { interpreter, module } = frame;
    const from = interpreter.import(source, module.path);
    for (const { name, alias = name } of names) {
      const value =
        from.kind === 'unknown'
          ? interpreter.import(`${source}${source.endsWith('.') ? '' : '.'}${name}`, module.path)
          : attributeOf(from, name, site, interpreter);
      define(frame, alias, value ?? UNKNOWN);
    }
    if (!node.ofType('wildcard_import')) return undefined;
    const other = interpreter.moduleOf(from);
    module.starred = [
      ...new Set([...module.starred, ...(from.kind === 'external' ? [from.path] : (other?.starred ?? []))]),
    ];
    for (const [name, { value }] of [...(other?.globals.cells ?? [])])
      if (value && !name.startsWith('_')) define(frame, name, value);
    return undefined;
  };
}
