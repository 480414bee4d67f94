import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, user } from './support/catalog.ts';
import { editing } from './support/editor.ts';
import { snapshot } from './support/scratch.ts';

const EXAMPLE = snapshot(join(ROOT, 'docs/examples/plugin'));
const settings = (name: string): string => `format: 1\nplugins: [${name}]\n`;
const withPlugin = (code: string) =>
  user({ 'catalog.yaml': settings('./p.mjs'), 'p.mjs': code, 'a.x': 'a', 'a.yaml': 'name: a\n' });
const returning = (additions: string): string => `export default (api) => ({ ${additions} });`;
const generating = (body: string): string =>
  returning(`generators: [{ name: 'g', purpose: 'p', generate: ${body} }]`);

describe('the example', () => {
  it('reads, stores and generates', async () => {
    const me = user(EXAMPLE);
    expect((await me.catalog('add', '.')).code).toBe(0);
    const [, help, converted] = await Promise.all([
      me.catalog('generate', 'topics', 'doorbell', '--out', 'out'),
      me.catalog('generate', '--help'),
      me.catalog('convert', 'doorbell.ports'),
    ]);
    expect(me.read('out/doorbell.topics.txt')).toBe('chime std_msgs/msg/String\n');
    expect(help.stdout).toMatch(/topics +a list of the topics/);
    expect(converted.stdout).toMatch(/subscribers:\s+button:/);
  });

  it('reads its mini-language, with faults at their lines', async () => {
    const me = user({ ...EXAMPLE, 'bad.rol': EXAMPLE['steering.rol'].replace('0.5', 'half') });
    const [good, bad] = await Promise.all([
      me.catalog('convert', 'steering.rol'),
      me.catalog('validate', 'bad.rol'),
    ]);
    expect(good.stdout).toMatch(/gain_p:[^]*default: 2\.0/);
    expect(bad.stdout).toMatch(/bad.rol:5:5 +error +syntax +the gain i has no number/);
  });

  it('has its rule listed, run and ignored like ours', async () => {
    const me = user({
      ...EXAMPLE,
      'bell.ports': 'node bell\nout /ring std_msgs/msg/Bol\n',
      'hall.yaml':
        'name: hall\nsystems:\n  hall:\n    nodes:\n      a: { from: bell.bell }\n      b: { from: bell.bell, ignore: { absolute-topic: shared } }\n',
    });
    const [{ rules }, { stdout }] = await Promise.all([
      me.json('validate', '--list-rules'),
      me.catalog('validate', 'bell.ports', 'hall.yaml'),
    ]);
    expect(rules.at(-1).name).toBe('absolute-topic');
    expect(stdout).toMatch(/bell.ports:2:1 +error +unknown-type/);
    expect(stdout).toMatch(/hall.yaml:5:\d+ +warning +absolute-topic +a publishes on \/ring/);
    expect(stdout).not.toMatch(/b publishes|unknown-rule/);
  });
});

it('loads an npm package that is only an ES module, and keeps its doubles', async () => {
  const me = user({
    'robot/catalog.yaml': settings('"@acme/x"'),
    'node_modules/@acme/x/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
    'node_modules/@acme/x/main.js':
      returning(`languages: [{ extensions: ['.x.yaml'], read: () => ({ models: [{ model: {
      name: 'a', artifacts: { a: { parameters: { p: { type: '*', default: [new api.Double(3), 0.5] } } } } } }] }) }]`),
    'a.x.yaml': '',
  });
  expect((await me.catalog('convert', 'a.x.yaml', '--catalog', 'robot')).all).toMatch(/\[ ?3\.0, 0\.5 ?\]/);
});

describe('whose plug-ins run', () => {
  const MARKING =
    "import { writeFileSync } from 'node:fs'; writeFileSync('ran', ''); export default () => ({});";
  const other = {
    'other/catalog.yaml': settings('./p.mjs'),
    'other/p.mjs': MARKING,
    'other/a.ros.yaml': 'name: a\n',
  };
  const hasRun = ({ cwd }) => existsSync(join(cwd, 'ran'));

  it('not those of an extended catalog or a source', async () => {
    const me = user({ ...other, 'catalog/catalog.yaml': 'format: 1\nextends: [../other]\n' });
    const results = await Promise.all([me.catalog('add', 'other'), me.catalog('validate', 'other')]);
    await me.script('ROSCATALOG_NO_PLUGINS=1 catalog validate --catalog other');
    expect([...results.map(({ code }) => code), hasRun(me)]).toEqual([0, 0, false]);
    await me.catalog('validate', '--catalog', 'other');
    expect(hasRun(me)).toBe(true);
  });

  it('in an editor, none unless it is asked', async () => {
    const files = { 'catalog.yaml': settings('./p.mjs'), 'p.mjs': MARKING };
    const me = await editing(files);
    await me.check('a.ros.yaml', 'name: a\n');
    expect(hasRun(me)).toBe(false);
    await me.catalog('lsp', '--stdio', '--plugins');
    expect(hasRun(me)).toBe(true);
  });
});

const GENERATE = 'generate g a.yaml --out out';

it.concurrent.for([
  ['export default (', 'validate', /plug-in .\/p.mjs cannot be loaded: Unexpected/],
  ['export const a = 1;', 'validate', /default export is not a function/],
  [returning('rule: []'), 'validate', /unknown key rule/],
  [returning("rules: [{ name: 'port-type' }]"), 'validate', /rule port-type, and there is one/],
  [
    returning("rules: [{ name: 'r', severity: 'error', purpose: 'p', checkEntry() { throw 'no'; } }]"),
    'validate a.yaml',
    /failed in its rule r: no/,
  ],
  [
    returning("languages: [{ extensions: ['.x'], read: () => 3 }]"),
    'add a.x',
    /reader for .x: expected it to return/,
  ],
  [generating('async () => { throw new Error(); }'), GENERATE, /may not be async/],
  [
    generating("() => [{ path: 'a', content: '' }, { path: '../b', content: '' }]"),
    GENERATE,
    /inside the output folder/,
  ],
] as const)('explains a broken plug-in: %s', async ([code, command, message], { expect }) => {
  const me = withPlugin(code);
  const result = await me.catalog(...command.split(' '));
  expect([result.code, existsSync(join(me.cwd, 'out')), existsSync(join(me.cwd, 'b'))]).toEqual([
    2,
    false,
    false,
  ]);
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at |fault in roscatalog/m);
});
