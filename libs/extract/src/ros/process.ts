import type { Parameter, PortKind, Qos, RosVersion } from '@roscatalog/models';

import { isSoft, truthOf, valueIn } from '../evaluate/inspect.ts';
import type { Machine } from '../evaluate/machine.ts';
import type { Path, Situation } from '../evaluate/path.ts';
import {
  HOLE,
  bool,
  text,
  type Cell,
  type Instance,
  type Site,
  type Text,
  type Value,
} from '../evaluate/values.ts';
import type { Definitions } from './definitions.ts';
import { sharesOptions, type Placement } from './node-options.ts';
import type { FoundLoad } from './loads.ts';

export interface FoundNode {
  name: Text;
  site: Site;
  /** The object that is the node, once that is known. */
  self?: Instance | undefined;
  isLifecycle?: boolean | undefined;
  /** Why it may have more ports and parameters than were found, each with its place. See `noteUnread`. */
  unread?: Map<string, Site>;
  /** The plugins that it loads. */
  loads?: FoundLoad[];
  /** How many branches were open when it was made. What is made inside more of them is conditional. */
  branches: number;
  /** The run that it is part of, and where in it the node is made. */
  path: Path;
  situation: Situation;
  takesUndeclared?: boolean | undefined;
  /** Holds a plain `true` on the paths that have made it. */
  made: Cell;
  /** The nodes that were sure to exist when it was made, and those made only in another arm of an `if`. */
  madeAfter: FoundNode[];
  rivals: FoundNode[];
  /** The node whose code makes it. */
  owner?: FoundNode | undefined;
  placement?: Placement | undefined;
  /** The program's first function makes it, and so keeps it to the end unless it does that in a block. */
  isInMain: boolean;
  /** It is given to an executor, which a temporary node is not. */
  isSpun?: boolean | undefined;
  ports: Map<string, FoundPort>;
  parameters: Map<string, FoundParameter>;
}

export interface PortSighting {
  situation: Situation;
  type: string;
  qos: Qos | undefined;
}

export interface FoundPort {
  kind: PortKind;
  name: Text;
  /** One for each type that it is made with. */
  variants: { type: string; qos: Qos | undefined; site: Site; detours: number }[];
  /** Each place that makes it. */
  sightings: PortSighting[];
  /** Holds a plain `true` at the end if every path has made the port. */
  made: Cell;
  isSure: boolean;
  /** It is first made off the usual path, as in a callback. */
  isLate: boolean;
  /** Only hidden helper nodes make it. */
  onHelper?: boolean | undefined;
}

export interface FoundParameter {
  name: string;
  /** The name as a template, if it is made from parameters or an item. */
  from?: string | undefined;
  /** What is declared in its place where parameters give another name, as with `$(param id).plugin`. */
  renamed?: FoundParameter | undefined;
  /** It is a ROS 1 parameter outside the node's private namespace, which anything may set. */
  isPublic?: boolean | undefined;
  /** The places that declare it, and those that only read it. */
  situations: Record<'declared' | 'read', Situation[]>;
  /** It is read in ROS 2, where that takes a declaration. */
  needsDeclaring?: boolean | undefined;
  /** It needs no declaration, so what the code uses where it is not set is its default. */
  takesFallback: boolean;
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
  /** That namespace as a template, where a remapping may move it. */
  remapped?: string | undefined;
  /** The name of a helper node, whose ports count as those of the node that owns it. */
  helper?: Text | undefined;
  /** It is a helper node that has options of its own, and so not the remappings of a component. */
  onHelper?: boolean | undefined;
  /** It only holds a node, and its own methods are not a node's. */
  isHolder?: boolean | undefined;
}

/** Whether a cell holds this truth on every path that leads here. */
export function isCertain(cell: Cell, truth = true): boolean {
  return truthOf(valueIn(cell)) === truth && !isSoft(valueIn(cell));
}

/** Such a name has a random part, is built from another node's, or is hidden as `_name` is. */
function isMadeUp({ value, from }: Text): boolean {
  return (
    (from ?? value).includes(HOLE) || from?.includes('$(node') === true || /^_|_rclcpp_node$/.test(value)
  );
}

/** What one executable or component has been found to do. */
export class Process {
  readonly nodes: FoundNode[] = [];
  readonly handles = new Map<Value, Handle>();
  /** The nodelets that it loads into itself. */
  readonly plugins: string[] = [];
  /** Where it starts ROS. */
  start: Site | undefined;
  /** During a sweep of the methods that outside code may call: how many objects there were at its start. */
  sweptObjects: number | undefined;

  #placeholder: FoundNode | undefined;

  constructor(
    readonly machine: Machine,
    readonly ros: RosVersion,
    readonly definitions: Definitions,
  ) {}

  /** Makes `self` a node. A plain node with a made-up name is a hidden helper of the node that makes it. */
  addNode(self: Instance, name: Text, site: Site, isLifecycle = false, placement: Placement = {}): void {
    this.machine.noteFind();
    const owner = this.#enclosing()?.node;
    // A name that is built from a node's shows that there is one, though the code that makes it was not read.
    const served = owner ?? this.nodes.find((node) => node.self ?? name.from?.includes('$(node'));
    if (served && !self.class && isMadeUp(name)) {
      const onHelper = !sharesOptions(placement, served.placement ?? {});
      this.handles.set(self, { node: served, helper: name, onHelper });
      return;
    }
    const facts = { name, site, self, isLifecycle, placement };
    const node =
      this.#remade(name, site, placement) ??
      Object.assign(this.#placeholder ?? this.#newNode(site), facts, {
        owner: this.#placeholder ? undefined : owner,
      });
    this.#placeholder = undefined;
    this.machine.assign(node.made, bool(true));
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

  /** Whether the running code may never be called. That is not so of the callbacks of an object made during the sweep. */
  get isSweeping(): boolean {
    const { objects, stack } = this.machine;
    const self = stack[0]?.self;
    return (
      this.sweptObjects !== undefined &&
      !(self?.kind === 'object' && objects.includes(self, this.sweptObjects))
    );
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

  /** A node that is made again under a condition, as a singleton is or in the other arm of an `if`, is one node. */
  #remade(name: Text, site: Site, { namespace }: Placement): FoundNode | undefined {
    const { branches, path } = this.machine;
    const node = this.nodes.find(
      (each) =>
        each.self &&
        each.name.value === name.value &&
        each.placement?.namespace?.value === namespace?.value &&
        (!name.value.includes(HOLE) || (each.site.path === site.path && each.site.line === site.line)),
    );
    if (!node || branches === 0) return undefined;
    if (truthOf(valueIn(node.made)) === false) {
      // What only one of the two arms makes is conditional.
      node.branches = Math.min(node.branches, branches) - 1;
      node.situation = path.situation.filter((guard) => node.situation.includes(guard));
      for (const port of node.ports.values()) port.isSure = false;
    }
    return node;
  }

  #enclosing(): Handle | undefined {
    const owner = this.machine.stack.findLast(({ self }) => self && this.handles.has(self))?.self;
    return owner && this.handles.get(owner);
  }

  #newNode(site: Site): FoundNode {
    const { branches, path } = this.machine;
    const node: FoundNode = {
      name: text(HOLE),
      site,
      branches,
      path,
      situation: path.situation,
      isInMain: this.machine.stack.length <= 1,
      made: { value: bool(false) },
      madeAfter: this.nodes.filter(({ made }) => isCertain(made)),
      rivals: this.nodes.filter(({ made, self }) => self && isCertain(made, false)),
      ports: new Map(),
      parameters: new Map(),
    };
    this.nodes.push(node);
    return node;
  }
}
