import { remembered } from '../../evaluate/remembered.ts';

/**
 * Tells from a source's text, without parsing it, whether it looks as if it defines `owner::name`. With an empty
 * `owner`, it is a function or variable of that name outside any class.
 */
export function definitionsIn(text: string): (owner: string, name: string) => boolean {
  const membersOf = remembered((owner: string) =>
    text.includes(owner)
      ? remembered(
          (name: string) => text.includes(name) && patternOf(owner, name.replace(/\W/g, '\\$&')).test(text),
        )
      : undefined,
  );
  return (owner, name) => membersOf(owner)?.(name) ?? false;
}

function patternOf(owner: string, word: string): RegExp {
  return new RegExp(
    owner
      ? String.raw`\b${owner}\s*(?:<[^;{}]{0,200}>)?\s*::\s*${word}(?!\w)`
      : String.raw`(?:^|[\w>*&:][ *&]*)\b${word}\s*(?:\([^;]*\)[\w\s]*\{|[=[{])`,
    'm',
  );
}
