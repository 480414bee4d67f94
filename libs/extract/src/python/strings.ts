import type { Expression } from '../evaluate/control.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { boundedText, concat, formatted, unescape } from '../evaluate/text.ts';
import type { PythonFrame } from './context.ts';
import { compileExpression } from './expressions.ts';
import { settled } from './inputs.ts';

/** A string of any kind: plain, raw or formatted. */
export function compileString({ children }: Syntax): Expression<PythonFrame> {
  const prefix = children[0]?.text.toLowerCase() ?? '';
  const parts = children.flatMap((node): Expression<PythonFrame> | [] => {
    if (node.type === 'interpolation') {
      const [value, spec] = [
        compileExpression(node.child('expression')),
        node.child('format_specifier')?.text.slice(1) ?? '',
      ];
      return (frame) => formatted(spec ? settled(value(frame), frame) : value(frame), spec);
    }
    if (node.type !== 'string_content') return [];
    const written = prefix.includes('f') ? node.text.replace(/([{}])\1/g, '$1') : node.text;
    const value = boundedText(prefix.includes('r') ? written : unescape(written));
    return () => value;
  });
  const [only] = parts;
  return only && parts.length === 1 && !prefix.includes('f')
    ? only
    : (frame) => concat(...parts.map((part) => part(frame)));
}
