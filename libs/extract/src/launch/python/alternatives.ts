import { allOf, negation } from '@roscatalog/formats';
import { literally, substitution, truthOfText } from '@roscatalog/models';
import { HOLE } from '../../evaluate/values.ts';
import type { Reading, Run } from './run.ts';
import { ANY_OTHER } from './texts.ts';

/** Another value for an argument, and the condition that it has it. */
export interface Alternative {
  name: string;
  value: string;
  when: string;
}

const MAX_ALTERNATIVES = 16;

/**
 * The values worth trying for the arguments that some code has looked at: a boolean's opposite, or the declared
 * choices, or else the texts that it was compared with and one that stands for any other.
 */
export function alternativesOf(readings: ReadonlyMap<string, Reading>, { choices }: Run): Alternative[] {
  return [...readings].flatMap(([name, { value, comparedWith }]) => {
    const variable = substitution('var', name);
    if (/^(true|false)$/i.test(value))
      return { name, value: opposite(value), when: truthOfText(value) ? negation(variable) : variable };
    const test = (how: string, other: string): string => substitution(how, variable, literally(other));
    const declared = choices.get(name) ?? [];
    const listed = (declared.length > 0 ? declared : [...comparedWith])
      .filter((each) => each !== value)
      .slice(0, MAX_ALTERNATIVES);
    const known = value.includes(HOLE) ? listed : [value, ...listed];
    const rest = declared.length > 0 ? undefined : allOf(known.map((each) => test('not-equals', each)));
    return [
      ...(rest ? [{ name, value: ANY_OTHER, when: rest }] : []),
      ...listed.map((each) => ({ name, value: each, when: test('equals', each) })),
    ];
  });
}

/** Spelled as the default is, since the code may compare it as text. */
function opposite(value: string): string {
  const other = String(!truthOfText(value));
  return /^[TF]/.test(value) ? other.charAt(0).toUpperCase() + other.slice(1) : other;
}
