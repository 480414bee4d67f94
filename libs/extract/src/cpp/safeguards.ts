import type { Expression } from '../evaluate/control.ts';
import { isSoft, truthOf } from '../evaluate/inspect.ts';
import type { Syntax } from '../evaluate/syntax.ts';
import { UNKNOWN } from '../evaluate/values.ts';
import type { CppFrame } from './context.ts';

const GIVES_UP = /^(return\s*(false|-?[1-9]|[\w:]*(ERROR|FAIL\w*))?\s*;|throw\b|(std::)?exit\b)/;

/**
 * The condition of an `if`. One such as `if (count == 0) return;` may seem certain only because a write to the local
 * variable was missed, as in a lambda or through a pointer. It is then not known, so that the rest is still read.
 */
export function unlessSafeguard(node: Syntax, condition: Expression<CppFrame>): Expression<CppFrame> {
  const body = node.child('consequence');
  const last = body?.type === 'compound_statement' ? body.children.at(-1) : body;
  if (!GIVES_UP.test(last?.text ?? '')) return condition;
  return (frame) => {
    const value = condition(frame);
    if (truthOf(value) !== true || isSoft(value)) return value;
    const words = node.child('condition')?.text.match(/\w+/g) ?? [];
    return words.some((word) => frame.locals.find(word)?.isScratch) ? UNKNOWN : value;
  };
}
