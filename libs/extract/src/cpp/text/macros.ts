import { LIMITS } from '@roscatalog/models';
import { LITERAL, lineBreaksOf, readBracketed, skipSpace, skipSpaceBack } from './lexing.ts';

export interface Macro {
  parameters?: string[] | undefined;
  body: string;
}

export type Macros = Map<string, Macro>;

export class ExpansionTooLarge extends Error {}

const ATTRIBUTE = String.raw`\[\[[\w:]+(?:\([^()]*\))?\]\]`;
const WORD = String.raw`${LITERAL}|\b[A-Za-z_]\w*|${ATTRIBUTE}`;

/** Macros are nearly always named like this. While all are, no other word needs a look. */
const USUAL_NAME = String.raw`(?:[A-Z][A-Z\d_]*|_\w*|alignas|slots|signals|emit)\b`;
const USUAL_WORD = String.raw`${LITERAL}|\b${USUAL_NAME}|${ATTRIBUTE}`;
const HAS_USUAL_NAME = new RegExp(`^${USUAL_NAME}`);
const WORD_IN_BODY = new RegExp(String.raw`${LITERAL}|\s*##\s*|#\s*\w+|\w+`, 'g');

/** Macros from outside the repository that say nothing about a node, and that the parser would trip on. */
const NOISE_WITH_ARGUMENTS =
  /^(?:(?:RCLCPP|RCUTILS|ROS|NODELET)_(?:DEBUG|INFO|WARN|ERROR|FATAL)\w*|__attribute__|__declspec|alignas|_Pragma)$/;
const NOISE =
  /^(?:[A-Z][A-Z\d_]*_(?:PUBLIC|EXPORT|LOCAL|DECL|API)|Q_(?:OBJECT|SLOTS|EMIT|INVOKABLE)|EIGEN_(?:MAKE_ALIGNED_OPERATOR_NEW|ALIGN\d+))$/;

/** Reads what follows `#define`. */
export function readMacro(definition: string): [name: string, Macro] | undefined {
  const [, name, parameters, body = ''] = /^(\w+)(?:\(([^)]*)\))?([^]*)$/.exec(definition) ?? [];
  const names = parameters?.split(',').map((each) => each.trim().replace(/^\.\.\.$/, '__VA_ARGS__...'));
  return name === undefined ? undefined : [name, { parameters: names, body: body.trim() }];
}

/** Expands the macros of one file. Each line keeps its number. */
export class Expander {
  #budget: number = LIMITS.sourceCharacters;

  constructor(private readonly macros: Macros) {}

  expand(text: string, active: readonly string[] = []): string {
    if (!/\S/.test(text)) return text;
    const isUsual =
      text.length > this.macros.size && [...this.macros.keys()].every((name) => HAS_USUAL_NAME.test(name));
    const words = new RegExp(isUsual ? USUAL_WORD : WORD, 'g');
    let [result, copied] = ['', 0];
    for (let match; (match = words.exec(text));) {
      const use = this.#use(text, match[0], match.index, active);
      if (!use) continue;
      result +=
        text.slice(copied, match.index) + use.replacement + lineBreaksOf(text.slice(match.index, use.end));
      copied = words.lastIndex = use.end;
    }
    return result + text.slice(copied);
  }

  #use(
    text: string,
    word: string,
    start: number,
    active: readonly string[],
  ): { replacement: string; end: number } | undefined {
    const macro = active.includes(word) ? undefined : this.macros.get(word);
    const after = start + word.length;
    if (!macro && !/^[A-Z_[]|^(?:alignas|slots|signals|emit)$/.test(word)) return undefined;
    const next = skipSpace(text, after);
    if (NOISE_WITH_ARGUMENTS.test(word) && text[next] === '(') {
      const { end } = readBracketed(text, next);
      // That an error is reported tells a failure from any other early return.
      const isError = /_(ERROR|FATAL)/.test(word) && text[skipSpace(text, end)] === ';';
      return { replacement: isError ? 'std::cerr' : '', end };
    }
    if (!macro) {
      const replacement = standInFor(
        word,
        text.charAt(skipSpaceBack(text, start)),
        text.slice(after, next + 1),
      );
      return replacement === undefined ? undefined : { replacement, end: after };
    }
    if (macro.parameters && text[next] !== '(') return undefined;
    const { parts, end } = macro.parameters ? readBracketed(text, next) : { parts: [], end: after };
    const body = macro.parameters ? this.#substitute(macro, parts, active) : macro.body;
    this.#spend(body.length + end - start + 16, active);
    return { replacement: ` ${this.expand(body, [...active, word])} `, end };
  }

  #substitute({ parameters = [], body }: Macro, parts: readonly string[], active: readonly string[]): string {
    const given = new Map(
      parameters.map((name, index) => {
        const part = name.endsWith('...') ? parts.slice(index).join(',') : (parts[index] ?? '');
        return [name.replace('...', ''), part.replaceAll('\n', ' ').trim()];
      }),
    );
    return body.replace(WORD_IN_BODY, (found: string, _tag: unknown, at: number) => {
      if (found.trim() === '##') return '';
      const argument = given.get(found.replace(/^#\s*/, ''));
      if (argument === undefined) return found;
      this.#spend(argument.length, active);
      if (found.startsWith('#')) return JSON.stringify(argument);
      const isPasted =
        body[skipSpaceBack(body, at)] === '#' || body.startsWith('##', skipSpace(body, at + found.length));
      return isPasted ? argument : this.expand(argument, [...active, '']).trim();
    });
  }

  #spend(characters: number, active: readonly string[]): void {
    this.#budget -= characters;
    if (this.#budget < 0 || active.length > LIMITS.nesting) throw new ExpansionTooLarge();
  }
}

/** What to put for a word that is no macro of the repository. `following` runs to the next visible character. */
function standInFor(word: string, previous: string, following: string): string | undefined {
  const next = following.slice(-1);
  if (word.startsWith('[[')) return '';
  if (word === 'signals' || word === 'Q_SIGNALS')
    return next === ':' && /[;{}]/.test(previous) ? 'public' : undefined;
  if (word === 'slots') return next === ':' && /\w/.test(previous) ? '' : undefined;
  if (word === 'emit') return /\w/.test(next) ? '' : undefined;
  if (NOISE.test(word)) return /[\w~}:]/.test(next) ? '' : undefined;
  // A calling convention, as in `void SDK_CALLBACK onFrame()`.
  if (/^[A-Z][A-Z\d_]*_(STD)?CALL(BACK)?$/.test(word) && /\w/.test(previous) && /\w/.test(next)) return '';
  const standsAlone = /^[;{}:]?$/.test(previous) && following.includes('\n') && /[\w~}]/.test(next);
  return standsAlone && /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(word) ? '' : undefined;
}
