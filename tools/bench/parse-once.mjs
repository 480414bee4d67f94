// The yardstick for `catalog add`: reads the C++ and Python files of a commit, tests aside, and parses each
// once. It is plain JavaScript, so that no compiler's start-up counts towards its time.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Language, Parser } from 'web-tree-sitter';

const [repository, commit] = process.argv.slice(2);
const git = (args, input) => execFileSync('git', ['-C', repository, ...args], { input, maxBuffer: Infinity });

const files = String(git(['ls-tree', '-r', '-z', commit]))
  .split('\0')
  .map((line) => /blob (?<id>\w+)\t(?<path>.*\.(?:c|cc|cpp|cxx|h|hh|hpp|hxx|py))$/.exec(line)?.groups)
  .filter((file) => file && !/(^|[/_])tests?[/_.]/.test(file.path));
const contents = git(['cat-file', '--batch'], files.map(({ id }) => `${id}\n`).join(''));

await Parser.init();
const parsers = {};
for (const name of ['cpp', 'python']) {
  const grammar = import.meta.resolve(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`);
  parsers[name] = new Parser().setLanguage(await Language.load(fileURLToPath(grammar)));
}

let at = 0;
for (const { path } of files) {
  const start = contents.indexOf('\n', at) + 1;
  const size = Number(contents.toString('latin1', at, start).split(' ')[2] ?? -1);
  parsers[path.endsWith('.py') ? 'python' : 'cpp']
    .parse(contents.toString('utf8', start, start + size))
    .delete();
  at = start + size + 1;
}
