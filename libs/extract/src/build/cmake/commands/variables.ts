import { calculate } from '../calculate.ts';
import { BUILD_ROOT } from '../locations.ts';
import { STAYS_OFF } from '../platform.ts';
import type { Command, Commands, State } from '../state.ts';
import { itemsOf, splitAtKeywords, UNKNOWN } from '../values.ts';
import { noteCompilerFlags } from './definitions.ts';

function set([name = '', ...args]: string[], state: State): void {
  const { variables } = state;
  const cache = args.indexOf('CACHE');
  const isForParent = args.at(-1) === 'PARENT_SCOPE';
  const values = args.slice(0, cache >= 0 ? cache : isForParent ? -1 : undefined);
  const value = STAYS_OFF.test(name) ? 'OFF' : values.length > 0 ? values.join(';') : undefined;
  if (name.startsWith('ENV{')) variables.environment.set(name.slice(4, -1), value ?? '');
  else if (isForParent) variables.setInParent(name, value);
  else if (cache < 0) variables.set(name, value);
  else if (!variables.cache.has(name) || args.includes('FORCE') || args[cache + 1] === 'INTERNAL')
    variables.cache.set(name, value ?? '');
  noteCompilerFlags(name, state);
}

const option: Command = ([name = '', , value = 'OFF'], state) => {
  set([name, value, 'CACHE', 'BOOL'], state);
};

function parseArguments(args: string[], { variables }: State): void {
  const isFromArgv = args[0] === 'PARSE_ARGV';
  const [prefix = '', ...rest] = args.slice(isFromArgv ? 2 : 0);
  const [flags, singles, multiples] = [0, 1, 2].map((index) => new Set(itemsOf(rest[index])));
  const given = isFromArgv
    ? Array.from(
        { length: Math.min(Number(variables.get('ARGC')) || 0, variables.items('ARGV').length) },
        (_, index) => variables.get(`ARGV${index}`),
      ).slice(Number(args[1]))
    : rest.slice(3);

  const values = new Map<string, string[]>();
  for (const keyword of [
    'UNPARSED_ARGUMENTS',
    'KEYWORDS_MISSING_VALUES',
    ...(singles ?? []),
    ...(multiples ?? []),
  ])
    values.set(keyword, []);
  for (const flag of flags ?? []) values.set(flag, ['FALSE']);
  let keyword = 'UNPARSED_ARGUMENTS';
  for (const arg of given.flatMap((each) => itemsOf(each))) {
    if (singles?.has(arg) || multiples?.has(arg)) keyword = arg;
    else {
      if (flags?.has(arg)) values.set(arg, ['TRUE']);
      else if (singles?.has(keyword)) values.set(keyword, [arg]);
      else values.get(keyword)?.push(arg);
      if (flags?.has(arg) || singles?.has(keyword)) keyword = 'UNPARSED_ARGUMENTS';
    }
  }
  for (const [name, items] of values) variables.set(`${prefix}_${name}`, items.join(';') || undefined);
}

/** For a command that looks at the machine, and puts what it finds in the variable at one position. */
const probe =
  (position: number): Command =>
  (args, { variables }) => {
    variables.set(args.at(position) ?? '', UNKNOWN);
  };

export const VARIABLE_COMMANDS: Commands = {
  set,
  option,
  cmake_dependent_option: option,
  cmake_parse_arguments: parseArguments,
  unset([name = '', where], state) {
    if (where === 'CACHE') state.variables.cache.delete(name);
    else set(where ? [name, where] : [name], state);
  },
  math([, name = '', expression = ''], { variables }) {
    variables.set(name, calculate(expression) ?? UNKNOWN);
  },
  separate_arguments([name = '', , text], { variables }) {
    variables.set(name, (text ?? variables.get(name))?.trim().replace(/\s+/g, ';'));
  },
  project([name = '', ...args], state) {
    const { variables } = state;
    variables.set('PROJECT_NAME', name);
    variables.set('PROJECT_SOURCE_DIR', state.locate('.'));
    variables.cache.set(`${name}_SOURCE_DIR`, state.locate('.'));
    variables.cache.set(`${name}_BINARY_DIR`, BUILD_ROOT);
    if (args.includes('VERSION')) variables.set('PROJECT_VERSION', args[args.indexOf('VERSION') + 1]);
  },
  find_package(args, { found }) {
    for (const name of args) found.add(name);
  },
  execute_process(args, { variables }) {
    const keywords = ['OUTPUT_VARIABLE', 'ERROR_VARIABLE', 'RESULT_VARIABLE'];
    const given = splitAtKeywords(args, keywords);
    for (const keyword of keywords) variables.set(given.after(keyword)[0] ?? '', UNKNOWN);
  },
  find_file: probe(0),
  find_library: probe(0),
  find_path: probe(0),
  find_program: probe(0),
  try_compile: probe(0),
  check_language: (args, { variables }) => {
    variables.set(`CMAKE_${args[0] ?? ''}_COMPILER`, UNKNOWN);
  },
  check_include_file: probe(1),
  check_include_files: probe(1),
  check_include_file_cxx: probe(1),
  check_c_compiler_flag: probe(1),
  check_cxx_compiler_flag: probe(1),
  check_c_source_compiles: probe(1),
  check_cxx_source_compiles: probe(1),
  check_function_exists: probe(1),
  check_symbol_exists: probe(2),
  check_cxx_symbol_exists: probe(2),
  check_library_exists: probe(3),
};
