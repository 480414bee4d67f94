import {
  DISTRO_VARIABLE,
  USUAL_DISTRO,
  asText,
  expandWith,
  rewriteTemplate,
  printTemplate,
  substitution,
  type Arguments,
  type Value as Model,
} from '@roscatalog/models';
import { truthOf } from '../../evaluate/inspect.ts';
import { Machine, type Flow } from '../../evaluate/machine.ts';
import { external, instanceOf, type Cell, type Site, type Text, type Value } from '../../evaluate/values.ts';
import { folderOf } from '../../paths.ts';
import { Interpreter } from '../../python/interpreter.ts';
import type { Scripts } from '../../python/scripts.ts';
import { AS_GIVEN } from '../arguments.ts';
import { installedPath, type LaunchFile } from '../launch-file.ts';
import { Attempts } from './attempts.ts';
import { launchInputs } from './computing.ts';
import { Decisions, type Variables } from './decisions.ts';
import { launchOutside } from './library.ts';
import { Objects } from './objects.ts';
import { textFrom } from './texts.ts';

/** What a launch file in Python may look at. */
export interface Surroundings {
  scripts: Scripts;
  /** Where a file of the repository is once it is installed. */
  placeOf(path: string): string | undefined;
  /** These take such a place. */
  pathAt(place: string): string | undefined;
  textAt(place: string): string | undefined;
  yamlAt(place: string): Model | undefined;
  /** The places of the YAML files that are named by the files that name this launch file, and so may include it. */
  yamlFilesFor(path: string): readonly string[];
  /** The paths in a package, if the repository holds it. */
  filesOf(name: string): readonly string[] | undefined;
}

class LaunchMachine extends Machine {
  /** An input has a value that the code needs and that is not known. */
  hasLostInput = false;
  /** The code has since branched on something unknown, so what it makes may not be what it would. */
  isGuessing = false;

  override fork(condition: Value, yes: () => Flow, no: () => Flow): Flow {
    if (!this.hasLostInput || truthOf(condition) !== undefined) return super.fork(condition, yes, no);
    // Every `for` ends in a fork for its `else`, which takes no step if there is none.
    const { steps } = this;
    const flow = super.fork(condition, yes, no);
    this.isGuessing ||= this.steps > steps;
    return flow;
  }
}

/** One run of a launch file, along the path that the `forced` decisions lead to, and else the `given` arguments and the defaults. */
export class Run implements Variables {
  readonly objects = new Objects();
  readonly machine = new LaunchMachine(true);
  readonly interpreter: Interpreter;
  /** Launch's `LaunchContext`. */
  readonly context = instanceOf(external('launch.LaunchContext'));
  readonly attempts = new Attempts(this);
  /** The launch configurations, as far as the actions have been gone through. */
  variables: Map<string, string>;
  /** What the code has written to `os.environ`. */
  readonly environment = new Map<string, Cell>();
  /** The names of the variables that it has read with `os.getenv` and no default, by their templates. */
  readonly optionalVariables = new Map<string, Value>();
  decisions: Decisions;
  /** The Python expression behind each template of a text that has been calculated. */
  readonly expressions = new Map<string, string>();
  /** The line from which on it may make more than has been followed. */
  incompleteAt: Site | undefined;
  /** The folders that it has added to `sys.path`. */
  readonly searchPath: string[] = [];
  /** Actions that the code has executed itself, rather than returning them. */
  readonly executed: Value[] = [];
  readonly #choices = new Map<string, readonly string[]>();
  readonly #timesSet = new Map<string, number>();

  constructor(
    readonly file: LaunchFile,
    readonly surroundings: Surroundings,
    forced: ReadonlyMap<string, boolean>,
    given: Arguments = new Map(),
  ) {
    this.variables = new Map([...given].map(([name, value]) => [name, asText(value)]));
    this.variables.set(DISTRO_VARIABLE, USUAL_DISTRO);
    this.decisions = new Decisions(this, forced);
    this.interpreter = new Interpreter(
      this.machine,
      launchOutside(this),
      surroundings.scripts,
      launchInputs(this),
    );
  }

  get start(): Site {
    return { path: this.file.path, line: 1 };
  }

  expand(template: string, changed?: readonly [string, string]): string {
    const plain = (text: string): string => text.replaceAll(AS_GIVEN, '');
    const variables = changed ? new Map(this.variables).set(plain(changed[0]), changed[1]) : this.variables;
    const folder = (): string => folderOf(installedPath(this.file, this.file.path));
    return expandWith(plain(template).replaceAll('$(dirname)', folder), variables);
  }

  identityOf(name: string): string {
    return name.startsWith(AS_GIVEN) ? name : `${name} ${this.#timesSet.get(name) ?? 0}`;
  }

  choicesOf(name: string): readonly string[] | undefined {
    return name.startsWith(AS_GIVEN) ? this.#choices.get(name.slice(1)) : undefined;
  }

  declare(name: string, template: string | undefined, choices: readonly string[]): void {
    if (template !== undefined && !this.variables.has(name)) this.variables.set(name, this.expand(template));
    if (choices.length > 0) this.#choices.set(name, choices);
  }

  set(name: string, template: string): void {
    this.variables.set(name, this.expand(template));
    if (template.replace(AS_GIVEN, '') !== substitution('var', name))
      this.#timesSet.set(name, (this.#timesSet.get(name) ?? 0) + 1);
  }

  /** Runs code that takes its own decisions. */
  apart<Result>(decisions: Decisions, code: () => Result): Result {
    const { machine, decisions: outer } = this;
    const { hasLostInput, isGuessing } = machine;
    this.decisions = decisions;
    try {
      return code();
    } finally {
      this.decisions = outer;
      Object.assign(machine, { hasLostInput, isGuessing });
    }
  }

  /** A substitution's text, as the code gets it when it asks. What the file sets later does not change it. */
  perform(template: string): Text {
    const asNow = rewriteTemplate(template, ({ name, args }) => {
      const [variable = '', ...rest] = name === 'var' ? args.map(printTemplate) : [];
      return /^[\w.-]+$/.test(variable) && !this.#timesSet.has(variable)
        ? substitution('var', AS_GIVEN + variable, ...rest)
        : undefined;
    });
    return textFrom(this.expand(template), asNow);
  }
}
