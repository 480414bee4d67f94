import type { Parameter, PortKind, Qos, RosVersion } from '@roscatalog/models';

import type { Machine } from '../evaluate/machine.ts';
import {
  HOLE,
  text,
  type Cell,
  type Instance,
  type Site,
  type Text,
  type Value,
} from '../evaluate/values.ts';
import type { Definitions } from './definitions.ts';

export interface FoundNode {
  name: Text;
  site: Site;
  /** The object that is the node, once that is known. */
  self?: Instance | undefined;
  isLifecycle?: boolean | undefined;
  /** Code that was not read may give it more ports and parameters. */
  isPartial?: boolean | undefined;
  /** How many branches were open when it was made. What is made inside more of them is conditional. */
  branches: number;
  ports: Map<string, FoundPort>;
  parameters: Map<string, FoundParameter>;
}

export interface FoundPort {
  kind: PortKind;
  name: Text;
  /** One for each type that it is made with. */
  variants: { type: string; qos: Qos | undefined; site: Site; detours: number }[];
  /** Holds a plain `true` at the end if every path has made the port. */
  made: Cell;
  isSure: boolean;
  /** It is first made off the usual path, as in a callback. */
  isLate: boolean;
}

export interface FoundParameter {
  name: string;
  parameter: Parameter;
  site: Site;
  /** The default as far as it is known, which may be only in part. */
  value: Value | undefined;
  /** Of several accounts of a parameter, the one with the lowest rank comes first. */
  rank: number;
}

/** A way to reach a node: the node itself, a sub-node, a ROS 1 node handle, or an object that was given one. */
export interface Handle {
  node: FoundNode;
  /** What it puts before relative names. */
  namespace?: Value | undefined;
  /** The name of a helper node, whose ports count as those of the node that owns it. */
  helper?: Text | undefined;
  /** It only holds a node, and its own methods are not a node's. */
  isHolder?: boolean | undefined;
}

/** What one executable or component has been found to do. */
export class Process {
  readonly nodes: FoundNode[] = [];
  readonly handles = new Map<Value, Handle>();
  /** The nodelets that it loads into itself. */
  readonly plugins: string[] = [];
  /** Where it starts ROS. */
  start: Site | undefined;
  /** Set while methods that nothing calls are run, whose arguments are all unknown. */
  isSweeping = false;

  #placeholder: FoundNode | undefined;

  constructor(
    readonly machine: Machine,
    readonly ros: RosVersion,
    readonly definitions: Definitions,
  ) {}

  /** Makes `self` a node. A plain node that another one makes for its own use is a helper. */
  addNode(self: Instance, name: Text, site: Site, isLifecycle = false): void {
    const owner = self.class ? undefined : this.#enclosing();
    this.machine.noteFind();
    if (owner) {
      this.handles.set(self, { node: owner.node, helper: name });
      return;
    }
    const node = Object.assign(this.#placeholder ?? this.#newNode(site), { name, site, self, isLifecycle });
    this.#placeholder = undefined;
    this.handles.set(self, { node });
  }

  /** The first handle among some values, or else that of the node whose code is running. */
  handleAmong(values: readonly (Value | undefined)[], site: Site): Handle {
    for (const value of values) {
      const handle = value && this.handleOf(value);
      if (handle) return handle;
    }
    return { node: this.#enclosing()?.node ?? this.nodes[0] ?? (this.#placeholder = this.#newNode(site)) };
  }

  handleOf(value: Value): Handle | undefined {
    return value.kind === 'either'
      ? value.options.map((option) => this.handles.get(option)).find(Boolean)
      : this.handles.get(value);
  }

  /** The outermost of the calls that handed a name down, which is where a reader looks for it. */
  siteOf(name: Value | undefined, site: Site): Site {
    // A wrapper may put a namespace before the name that it is given.
    const isName = (arg: Value): boolean =>
      name?.kind === 'text' &&
      arg.kind === 'text' &&
      name.value.endsWith(arg.value) &&
      /(^|[~/.])$/.test(name.value.slice(0, name.value.length - arg.value.length));
    let outermost = site;
    for (const { call } of this.machine.stack.toReversed()) {
      if (!call || ![...call.args, ...(call.named?.values() ?? [])].some(isName)) break;
      outermost = call.site;
    }
    return outermost;
  }

  #enclosing(): Handle | undefined {
    const owner = this.machine.stack.findLast(({ self }) => self && this.handles.has(self))?.self;
    return owner && this.handles.get(owner);
  }

  #newNode(site: Site): FoundNode {
    const { branches } = this.machine;
    const node: FoundNode = { name: text(HOLE), site, branches, ports: new Map(), parameters: new Map() };
    this.nodes.push(node);
    return node;
  }
}
