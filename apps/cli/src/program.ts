import { Command, CommanderError } from 'commander';
import manifest from '../../../package.json' with { type: 'json' };
import { EXIT, type ExitCode } from './exit.ts';
import type { CommonOptions } from './options.ts';

interface Verb {
  summary: string;
  /** A module is loaded only when its verb is typed, which keeps `--help` and the light commands quick. */
  load: () => Promise<VerbModule>;
}

interface VerbModule {
  define: (command: Command) => void;
  /** Each command is a bundle with its own tables, so one that reads or checks models loads plug-ins itself. */
  loadPlugins?: (options: CommonOptions, command: Command) => Promise<void>;
  run: (args: string[], options: never) => ExitCode | Promise<ExitCode>;
}

const VERBS: Record<string, Verb> = {
  add: {
    summary: 'add the packages of a Git repository, a folder or a model file',
    load: () => import('./commands/add.ts'),
  },
  sync: { summary: 'bring every source up to date', load: () => import('./commands/sync.ts') },
  import: {
    summary: 'take sources from a .repos file or a distribution.yaml',
    load: () => import('./commands/import.ts'),
  },
  list: { summary: "list the catalog's packages", load: () => import('./commands/list.ts') },
  show: { summary: 'show a package, node, system or type', load: () => import('./commands/show.ts') },
  search: { summary: 'find packages, nodes, systems and types', load: () => import('./commands/search.ts') },
  inspect: {
    summary: 'show the nodes, topics and parameters that a launch file or system would have',
    load: () => import('./commands/inspect.ts'),
  },
  validate: {
    summary: 'check model files, launch files, or the whole catalog',
    load: () => import('./commands/validate.ts'),
  },
  check: {
    summary: 'compare a written model with its source code, or with a running graph',
    load: () => import('./commands/check.ts'),
  },
  capture: {
    summary: 'make models from a running ROS graph',
    load: () => import('./commands/capture.ts'),
  },
  match: { summary: 'say which robots can do a task', load: () => import('./commands/match.ts') },
  diff: {
    summary: 'list what has changed between two versions, and what that breaks',
    load: () => import('./commands/diff.ts'),
  },
  use: {
    summary: 'depend on a package, and pin it in catalog.lock',
    load: () => import('./commands/use.ts'),
  },
  install: {
    summary: 'fetch and verify what catalog.lock pins',
    load: () => import('./commands/install.ts'),
  },
  outdated: {
    summary: 'list newer versions, and which of your systems they would break',
    load: () => import('./commands/outdated.ts'),
  },
  update: { summary: 'pin newer versions', load: () => import('./commands/update.ts') },
  why: { summary: 'show why a package is pinned', load: () => import('./commands/why.ts') },
  overlay: {
    summary: 'correct a package by hand, or fill in what is unknown',
    load: () => import('./commands/overlay.ts'),
  },
  generate: {
    summary: 'write launch files, diagrams, docs or other formats',
    load: () => import('./commands/generate.ts'),
  },
  serve: {
    summary: 'browse the catalog, or preview one repository',
    load: () => import('./commands/serve.ts'),
  },
  site: { summary: 'build the catalog as a static site', load: () => import('./commands/site.ts') },
  export: { summary: "print the catalog's entries as JSON", load: () => import('./commands/export.ts') },
  remove: { summary: 'remove a package, or one version of it', load: () => import('./commands/remove.ts') },
  new: { summary: 'write a small model to start from', load: () => import('./commands/new.ts') },
  convert: {
    summary: "turn RosTooling's files into our YAML, or back",
    load: () => import('./commands/convert.ts'),
  },
  lsp: { summary: 'check and complete models in an editor', load: () => import('./commands/lsp.ts') },
  init: { summary: 'start an empty catalog', load: () => import('./commands/init.ts') },
};

const EPILOGUE = `
To begin:
  catalog add https://github.com/ros2/example_interfaces
  catalog serve

Exit codes: 0 done, 1 errors were found, 2 it could not run.`;

export async function run(argv: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.done;
  const program = new Command('catalog')
    .description('Versioned models of ROS messages, nodes and systems, with no ROS installed.')
    .version(manifest.version)
    .option(
      '--catalog <dir>',
      'the catalog to use (default: the nearest catalog.yaml, here, in ./catalog or above)',
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      outputError: (text, write) => {
        write(withoutLogins(text));
      },
    })
    .addHelpText('after', EPILOGUE)
    .exitOverride();

  try {
    for (const [name, { summary, load }] of Object.entries(VERBS)) {
      const command = program.command(name).summary(summary);
      if (!argv.includes(name)) continue;
      const verb = await load();
      verb.define(command);
      program.hook('preSubcommand', async (_, chosen) => {
        if (chosen === command) await verb.loadPlugins?.(program.opts(), command);
      });
      command.action(async () => {
        exitCode = await runFetching(verb, command);
      });
    }
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) return EXIT.done;
      if (wantsJson(argv))
        console.log(JSON.stringify({ error: { code: 'usage', message: withoutLogins(error.message) } }));
      return EXIT.couldNotRun;
    }
    (await import('./output/failure.ts')).printFailure(error, wantsJson(argv));
    return EXIT.couldNotRun;
  }
}

/** A command reads before it writes, so one that finds an extended catalog missing from the cache can start again. */
async function runFetching(verb: VerbModule, command: Command): Promise<ExitCode> {
  const { timeout, offline } = command.opts<{ timeout?: number; offline?: boolean }>();
  for (const fetched = new Set<string>(); ;) {
    try {
      return await verb.run(command.args, command.optsWithGlobals<never>());
    } catch (error) {
      const { code, url } = error as { code?: string; url?: string };
      if (code !== 'not-fetched' || url === undefined || fetched.has(url) || offline) throw error;
      fetched.add(url);
      await (await import('./fetch-extended.ts')).fetchExtended(url, timeout);
    }
  }
}

function wantsJson(argv: readonly string[]): boolean {
  return / --(json|format[ =]json) /.test(` ${argv.join(' ')} `);
}

/** A mistyped option is echoed, and may hold a URL with a token in it. */
function withoutLogins(text: string): string {
  return text.replace(/(?<=:\/\/)\S*@/g, '');
}
