import { isUnknown } from '../names.ts';
import { findParameter, plainParameterName } from '../parameters.ts';
import { memoize } from '../records.ts';
import type { GraphNode } from '../resolve/graph.ts';
import type { Parameter } from '../schemas/types.ts';
import { withoutCount } from '../unknown.ts';
import type { Value } from '../value.ts';
import { instancesOf, type Repeated } from './instances.ts';
import { evaluateTemplate, fillTemplate, type TemplateContext } from './node-template.ts';

/** A parameter of a model, with its templates set apart from what is the same in every system. */
interface Declaration extends Repeated {
  key: string;
  nameFrom: string | undefined;
  defaultFrom: string | undefined;
  parameter: Parameter;
}

/** A list is declared before what is made for its items, and a default item before any item. */
const declarationsOf = memoize((parameters: Record<string, Parameter>): readonly Declaration[] =>
  Object.entries(parameters)
    .map(([key, { nameFrom, defaultFrom, each, if: condition, ...parameter }]) => ({
      key: withoutCount(key),
      nameFrom,
      defaultFrom,
      each,
      if: condition,
      parameter,
    }))
    .sort((a, b) => (a.each?.length ?? 0) - (b.each?.length ?? 0)),
);

function knownValue(template: string, context: TemplateContext): Value | undefined {
  const value = evaluateTemplate(template, context);
  return typeof value === 'string' && isUnknown(value) ? undefined : value;
}

/** Both by their full names. */
export interface DeclaredParameters {
  declared: Map<string, Parameter>;
  /** The default that a parameter would have, for a condition that reads it before it is known to exist. */
  candidates: Map<string, Parameter>;
}

/** The parameters of one running node: those that it is given, and those that it and its plugins declare. */
export class NodeParameters {
  tables: DeclaredParameters = { declared: new Map(), candidates: new Map() };
  readonly #given: ReadonlyMap<string, Value>;
  readonly #node: GraphNode;

  constructor(node: GraphNode) {
    this.#node = node;
    this.#given = new Map([...node.parameters].map(([name, value]) => [this.#plain(name), value]));
  }

  /** Undefined where something that was not read may give the node more. */
  get givenNames(): string[] | undefined {
    return this.#node.hasUnknownValues ? undefined : [...this.#node.parameters.keys()];
  }

  isGiven(name: string): boolean {
    return this.#given.has(this.#plain(name));
  }

  /** As `TemplateContext` has it. A default is not known to stand where a file of parameters was not read. */
  valueOf(name: string): Value | null | undefined {
    return this.#node.hasUnknownValues && !this.isGiven(name) ? undefined : this.likelyValueOf(name);
  }

  likelyValueOf(name: string): Value | null | undefined {
    const plain = this.#plain(name);
    const { model, ros, unread } = this.#node;
    const { declared, candidates } = this.tables;
    const parameter =
      declared.get(plain) ?? candidates.get(plain) ?? findParameter(model, name, ros)?.parameter;
    const isIgnored = parameter?.undeclared && !model?.takesUndeclared && !parameter.if;
    const value = (isIgnored ? undefined : this.#given.get(plain)) ?? parameter?.default;
    const hasNone = parameter ? (parameter.required ?? parameter.undeclared) : unread.length === 0;
    return value ?? (hasNone ? null : undefined);
  }

  /** Adds those of the node or of a plugin. The first to declare a name gives its default, as in ROS. */
  declare(parameters: Record<string, Parameter> | undefined, prefix: string, context: TemplateContext): void {
    const declarations = parameters ? declarationsOf(parameters) : [];
    for (const declaration of declarations)
      if (!declaration.each) this.#add(this.tables.candidates, declaration, prefix, context);
    for (const declaration of declarations)
      for (const instance of instancesOf(declaration, context))
        this.#add(this.tables.declared, declaration, prefix, instance.context);
  }

  #add(
    table: Map<string, Parameter>,
    { key, nameFrom, defaultFrom, parameter }: Declaration,
    prefix: string,
    context: TemplateContext,
  ): void {
    const template = nameFrom ?? prefix + key;
    const name = this.#plain(template.includes('$(') ? fillTemplate(template, context) : template);
    const known = table.get(name);
    if (known && (!known.undeclared || parameter.undeclared)) return;
    table.set(
      name,
      defaultFrom === undefined ? parameter : { ...parameter, default: knownValue(defaultFrom, context) },
    );
  }

  #plain(name: string): string {
    return plainParameterName(name, this.#node.ros);
  }
}
