import { own } from '@roscatalog/models';
import { isFalse, itemsOf } from './values.ts';
import type { Budget } from './limits.ts';

/** Marks the name of a library whose objects are listed among a target's sources. */
export const OBJECTS_OF = '\0objects:';

const bit = (holds: boolean): string => (holds ? '1' : '0');
const same = (text: string): string => text;
const isAmong = (value: string) => (text: string) => bit(text.toLowerCase().split(',').includes(value));

/** Any other expression gives nothing. */
const EXPRESSIONS: Record<string, (text: string) => string> = {
  1: same,
  BUILD_INTERFACE: same,
  BUILD_LOCAL_INTERFACE: same,
  LINK_ONLY: same,
  TARGET_NAME: same,
  TARGET_NAME_IF_EXISTS: same,
  TARGET_FILE: same,
  TARGET_OBJECTS: (name) => OBJECTS_OF + name,
  TARGET_EXISTS: () => '1',
  LINK_LIBRARY: (text) => text.split(',').slice(1).join(';'),
  BOOL: (text) => bit(!isFalse(text)),
  NOT: (text) => bit(text !== '1'),
  AND: (text) => bit(text.split(',').every((each) => each === '1')),
  OR: isAmong('1'),
  IF: (text) => text.split(',')[text.startsWith('1,') ? 1 : 2] ?? '',
  STREQUAL: (text) => bit(new Set(text.split(',')).size === 1),
  EQUAL: (text) => bit(new Set(text.split(',').map(Number)).size === 1),
  CONFIG: isAmong('release'),
  PLATFORM_ID: isAmong('linux'),
  C_COMPILER_ID: isAmong('gnu'),
  CXX_COMPILER_ID: isAmong('gnu'),
  COMPILE_LANGUAGE: isAmong('cxx'),
};

/** The items that a list comes to in a release build on Linux. One expression may span several items. */
export function reduceExpressions(args: readonly string[], budget: Budget): string[] {
  const open: string[] = [];
  let result = '';
  for (const token of args.join(';').split(/(\$<|>)/)) {
    if (token === '$<') {
      open.push(result);
      result = '';
    } else if (token === '>' && open.length > 0) {
      budget.spend(result.length);
      const [name = ''] = result.split(':', 1);
      result = (open.pop() ?? '') + (own(EXPRESSIONS, name)?.(result.slice(name.length + 1)) ?? '');
    } else result += token;
  }
  return itemsOf(open[0] ?? result).filter(Boolean);
}
