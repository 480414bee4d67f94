import { parseScalar } from '@roscatalog/models';
import { marksUnder, type Dialect } from './mark.ts';
import { scan, type Punctuation } from './scan.ts';

const PUNCTUATION: Punctuation = { dash: /-(?=\s|$)/y, key: /(?:[^#:]|:(?=\S))+/y, colon: /:(?=\s|$)/y };

/** What is read from source, or written by the catalog. */
const NOT_TYPED = ['at', 'buildType', 'otherExecutables', 'overlaid', 'spelling'];

/** They come last, so that `par` and `fr` complete to the usual key. */
const SELDOM_TYPED = [
  'parameterSources',
  'parameterFiles',
  'parameterFileNotes',
  'leaves',
  'unreadAttributes',
  'fromFile',
  'nameFrom',
];

export const yaml: Dialect = {
  marksOf: (lines) => marksUnder(scan(lines, PUNCTUATION), [], 0),
  keywords: (_, ofSchema) =>
    ofSchema
      .filter((key) => !NOT_TYPED.includes(key))
      .sort((a, b) => Number(SELDOM_TYPED.includes(a)) - Number(SELDOM_TYPED.includes(b))),
  needsQuotes: (text) =>
    !/^(?!null$)(\w|~?\/)[\w./~+-]*$/.test(text) || typeof parseScalar(text) !== 'string',
};
