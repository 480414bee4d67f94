import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, it } from 'vitest';

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
);
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () =>
    JSON.parse(readFileSync(new URL('../extension/rostooling.tmLanguage.json', import.meta.url), 'utf8')),
}).loadGrammar('source.rostooling');

/** The text, with `kind‹…›` around each part that a theme colours. */
function highlighted(text) {
  let state = textmate.INITIAL;
  const parts = text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const marked = tokens.map(({ startIndex, endIndex, scopes }) => [
      scopes[1]?.split('.')[0].replace('punctuation', '') ?? '',
      line.slice(startIndex, endIndex),
    ]);
    return [...marked, ['', '\n']];
  });
  return parts
    .map(([kind, part], index) =>
      kind
        ? (parts[index - 1]?.[0] === kind ? '' : `${kind}‹`) +
          part +
          (parts[index + 1][0] === kind ? '' : '›')
        : part,
    )
    .join('')
    .trimEnd();
}

it.each([
  'entity‹dock›:\n  keyword‹artifacts›:\n    entity‹finder›:\n      keyword‹node›: finder2 comment‹# its name›',
  '  entity‹"a.b"›:\n\tkeyword‹type›:support‹Array›[support‹Double›] keyword‹default›: [constant‹1e-05›, constant‹-2.›]',
  '  entity‹~/cloud›:\n    keyword‹type›: std_msgs/msg/String comment‹#@ { unit: m }›',
  '  -entity‹in›: keyword‹sub->›string‹"a::scan"›\n  - entity‹"out/x"› : keyword‹pub->› b::map',
  '  keyword‹connections›:\n    -[out/x,string‹"in"›]',
  "  keyword‹value›: string‹'it''s›\nstring‹nodes: # \\' text'›\n  keyword‹value›: constant‹True›",
  "  keyword‹default›: it's/*/1\n  keyword‹depth›: constant‹5›",
  'comment‹/* a›\ncomment‹nodes: */›\nkeyword‹nodes›:',
  `  keyword‹msgs›:
    entity‹Map›
     keyword‹message›
       support‹Header› variable‹header› support‹'p/msg/Cell'›[] variable‹cells› support‹int8› variable‹FREE›=constant‹-1›
       support‹string› variable‹message› support‹float64›[constant‹3›] variable‹type›
entity‹next›:
  keyword‹fromGitRepo›: string‹"a"›`,
])('highlights %j', (marked) => {
  expect(
    highlighted(marked.replace(/(keyword|entity|support|variable|constant|string|comment)‹|›/g, '')),
  ).toBe(marked);
});
