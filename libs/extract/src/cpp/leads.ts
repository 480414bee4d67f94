import { LIMITS } from '@roscatalog/models';
import { leadsOf, type Leads, type Reading } from '../evaluate/reach.ts';
import { stripComments } from './text/lexing.ts';
import { withoutLogging } from './text/logging.ts';
import { passagesOf } from './text/passages.ts';

/** What may be called, or made. A variable starts in lower case, and a pointer to a type makes nothing. */
const MENTION = /\b(?:\w+(?=\s*\(|<)|(?:[A-Z]\w*|(?<=::)\w+)\b(?!::|\s*[&*]))/g;
/** Texts, pointers, messages, and the standard library's functions and methods. */
const HARMLESS =
  /"(?:[^"\\\n]|\\.)*"?|'\\?"'|_(?:ptr|cast)<[\w\s:]*|\b(?:std|msg)::(?!\w+_(?:ptr|cast)<)[\w:]+|\.(?:get|reset|resize|clear|insert|erase|find|begin|end)\(/g;

export function cppReading(goal: RegExp): Reading {
  return { goal, mentionsIn: (code) => withoutLogging(code).replace(HARMLESS, ' ').match(MENTION) ?? [] };
}

export function cppLeads(texts: readonly string[], reading: Reading): Leads {
  const readable = texts.filter(({ length }) => length <= LIMITS.sourceCharacters);
  return leadsOf(
    readable.flatMap((text) => passagesOf(stripComments(text))),
    reading,
  );
}
