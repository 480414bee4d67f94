import {
  expandWith,
  parseTemplate,
  printTemplate,
  substitutionsIn,
  type Value as Model,
} from '@roscatalog/models';
import { Machine } from '../../evaluate/machine.ts';
import { external, instanceOf, type Site, type Text, type Value } from '../../evaluate/values.ts';
import { Interpreter } from '../../python/interpreter.ts';
import type { Scripts } from '../../python/scripts.ts';
import type { LaunchFile } from '../launch-file.ts';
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
  yamlAt(place: string): Model | undefined;
}

/** An argument whose value the code has asked for. */
export interface Reading {
  value: string;
  comparedWith: Set<string>;
}

/** One run of a launch file, with every argument at its default but those that are `chosen`. */
export class Run {
  readonly objects = new Objects();
  readonly interpreter: Interpreter;
  /** Launch's `LaunchContext`. */
  readonly context = instanceOf(external('launch.LaunchContext'));
  /** The launch configurations, as far as the actions have been gone through. */
  variables: Map<string, string>;
  readings = new Map<string, Reading>();
  readonly choices = new Map<string, string[]>();
  /** The folders that it has added to `sys.path`. */
  readonly searchPath: string[] = [];
  /** Actions that the code has executed itself, rather than returning them. */
  readonly executed: Value[] = [];

  constructor(
    readonly file: LaunchFile,
    readonly surroundings: Surroundings,
    readonly chosen: ReadonlyMap<string, string>,
  ) {
    this.variables = new Map(chosen);
    this.interpreter = new Interpreter(new Machine(true), launchOutside(this), surroundings.scripts);
  }

  get machine(): Machine {
    return this.interpreter.machine;
  }

  get start(): Site {
    return { path: this.file.path, line: 1 };
  }

  expand(template: string): string {
    return expandWith(template, this.variables);
  }

  set(name: string, template: string): void {
    this.variables.set(name, this.chosen.get(name) ?? this.expand(template));
  }

  /** Runs code with some variables changed for the while. What it looks at is told to the caller alone. */
  apart<Result>(
    changed: readonly [string, string][],
    code: () => Result,
  ): { result: Result; readings: Map<string, Reading> } {
    const { variables, readings } = this;
    this.machine.tick(variables.size >> 2);
    this.variables = new Map([...variables, ...changed]);
    this.readings = new Map();
    try {
      return { result: code(), readings: this.readings };
    } finally {
      this.variables = variables;
      this.readings = readings;
    }
  }

  /** A substitution's text, as the code gets it when it asks. */
  perform(template: string): Text {
    const parts = parseTemplate(template);
    const readings = substitutionsIn(parts)
      .filter(({ name }) => name === 'var')
      .map((variable) => {
        const name = printTemplate(variable.args[0] ?? []);
        const value = this.expand(printTemplate([variable]));
        const reading = this.readings.get(name) ?? { value, comparedWith: new Set() };
        this.readings.set(name, reading);
        return reading;
      });
    const onComparison = (other: string): void => void readings[0]?.comparedWith.add(other);
    const isVariable = parts.length === 1 && typeof parts[0] === 'object' && parts[0].name === 'var';
    return {
      ...textFrom(this.expand(template), template),
      onComparison: isVariable ? onComparison : undefined,
    };
  }
}
