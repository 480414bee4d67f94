// Parameter lists are half of what a header holds, and nearly all are plain: types and names, with no defaults. Those
// are taken out of a file's outline, and read without the parser if the function is ever called.

const IN_ARGUMENTS = String.raw`[\w\s:,*&]`;
const ARGUMENTS = `<(?:${IN_ARGUMENTS}|<(?:${IN_ARGUMENTS}|<${IN_ARGUMENTS}*>)*>)*>`;
const SIZE = '(?:unsigned|signed|long|short)';
const TYPE = String.raw`(?:const\s+)?(?!const\b)(?:${SIZE}\s+){0,3}[A-Za-z_](?:[\w:]*\w)?\b(?:${ARGUMENTS}(?:::\w+\b)*)?\s*(?:const\b\s*)?(?:[&*]{1,2}\s*)?`;
const NAME = String.raw`(?!(?:const|volatile|int|char|double|${SIZE})\b)[A-Za-z_]\w*`;

const PARAMETER = new RegExp(String.raw`(${TYPE})(${NAME})\s*[,)]`, 'g');

/** What stands before a function's parameters, back to the declaration before it. An expression has more than this. */
const HEAD = String.raw`(?:^|[;{}])\s*[\w~][\w\s:<>,&*~]{0,300}\w\s*`;
const TAIL = String.raw`(?:\s|const|override|final|noexcept)*[;{=:]`;
const LIST = new RegExp(
  String.raw`(?<=${HEAD})\((?:\s*${TYPE}${NAME}\s*(?:,|(?=\)))){1,32}\)(?=${TAIL})`,
  'y',
);

/** The plain parameter list of a function's declaration that starts at this bracket, if one does. */
export function plainListAt(code: string, start: number): string | undefined {
  LIST.lastIndex = start;
  return LIST.exec(code)?.[0];
}

export function parametersInPlainList(list: string): { type: string; name: string }[] {
  return Array.from(list.matchAll(PARAMETER), ([, type = '', name = '']) => ({ type, name }));
}
