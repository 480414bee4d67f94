import { isUnknown } from '../names.ts';
import { findParameter, plainParameterName } from '../parameters.ts';
import type { GraphNode } from '../resolve/graph.ts';
import type { Parameter } from '../schemas/types.ts';
import { withoutCount } from '../unknown.ts';
import type { Value } from '../value.ts';
import { instancesOf } from './instances.ts';
import { evaluateTemplate, fillTemplate, type TemplateContext } from './node-template.ts';

/** The parameters of one running node: those that it is given, and those that it and its plugins declare. */
export class NodeParameters {
  /** By their full names. */
  readonly declared = new Map<string, Parameter>();
  /** The default that a parameter would have, for a condition that reads it before it is known to exist. */
  readonly #candidates = new Map<string, Parameter>();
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
    const parameter =
      this.declared.get(plain) ?? this.#candidates.get(plain) ?? findParameter(model, name, ros)?.parameter;
    const isIgnored = parameter?.undeclared && !model?.takesUndeclared && !parameter.if;
    const value = (isIgnored ? undefined : this.#given.get(plain)) ?? parameter?.default;
    const hasNone = parameter ? (parameter.required ?? parameter.undeclared) : unread.length === 0;
    return value ?? (hasNone ? null : undefined);
  }

  /** Adds those of the node or of a plugin. The first to declare a name gives its default, as in ROS. */
  declare(parameters: Record<string, Parameter> = {}, prefix: string, context: TemplateContext): void {
    // A list is declared before what is made for its items, and a default item before any item.
    const inOrder = Object.entries(parameters)
      .map(([key, parameter]) => ({ parameter, name: parameter.nameFrom ?? prefix + withoutCount(key) }))
      .sort((a, b) => (a.parameter.each?.length ?? 0) - (b.parameter.each?.length ?? 0));
    for (const { name, parameter } of inOrder.filter((each) => !each.parameter.each))
      this.#add(this.#candidates, name, parameter, context);
    for (const { name, parameter } of inOrder)
      for (const instance of instancesOf(parameter, context))
        this.#add(this.declared, name, parameter, instance.context);
  }

  #add(table: Map<string, Parameter>, template: string, written: Parameter, context: TemplateContext): void {
    const name = this.#plain(template.includes('$(') ? fillTemplate(template, context) : template);
    const known = table.get(name);
    if (known && (!known.undeclared || written.undeclared)) return;
    const { defaultFrom, nameFrom, each, if: condition, ...parameter } = written;
    const derived = defaultFrom === undefined ? parameter.default : evaluateTemplate(defaultFrom, context);
    const isKnown = typeof derived !== 'string' || defaultFrom === undefined || !isUnknown(derived);
    table.set(name, { ...parameter, default: isKnown ? derived : undefined });
  }

  #plain(name: string): string {
    return plainParameterName(name, this.#node.ros);
  }
}
