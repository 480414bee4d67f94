import type { Substitution, Template } from '@roscatalog/models';
import { allOf, withoutNegation } from '../plan/merge-cases.ts';
import { python } from '../quote/python.ts';
import { hasOpenStep, splitSteps } from './name-steps.ts';
import type { Imports, Lines } from './python-layout.ts';

const CLASSES: Record<string, string> = {
  var: 'LaunchConfiguration',
  env: 'EnvironmentVariable',
  eval: 'PythonExpression',
  not: 'NotSubstitution',
  and: 'AndSubstitution',
  or: 'OrSubstitution',
  'find-pkg-share': 'FindPackageShare',
};

/** Writes templates as launch's substitutions in Python. */
export class PythonText {
  constructor(readonly imports: Imports) {}

  text(template: Template): string {
    return listed(template.map((part) => this.#part(part)));
  }

  /** A namespace or a full name. Its steps are joined as a path's are, so an argument may be empty or absolute. */
  name(template: Template): string {
    const split = hasOpenStep(template) ? splitSteps(template) : undefined;
    if (!split) return this.text(template);
    const path = `${this.imports.use('PathJoinSubstitution')}([${split.steps.map((step) => this.#part(step)).join(', ')}])`;
    return listed([path, ...split.rest.map((part) => this.#part(part))]);
  }

  /** One side of a remapping. */
  port(template: Template): string {
    const [first] = template;
    return typeof first === 'string' && first.startsWith('/') ? this.name(template) : this.text(template);
  }

  condition(when: Template[]): Lines {
    if (when.length === 0) return [];
    const [condition, isNegated] = withoutNegation(allOf(when));
    return [
      `condition=${this.imports.use(isNegated ? 'UnlessCondition' : 'IfCondition')}(${this.text(condition)})`,
    ];
  }

  #part(part: string | Substitution): string {
    if (typeof part === 'string') return python(part);
    const args = part.args.map(
      (arg, index) => (part.name === 'env' && index === 1 ? 'default_value=' : '') + this.text(arg),
    );
    return `${this.imports.use(CLASSES[part.name] ?? part.name)}(${args.join(', ')})`;
  }
}

function listed(pieces: string[]): string {
  return pieces.length > 1 ? `[${pieces.join(', ')}]` : (pieces[0] ?? "''");
}
