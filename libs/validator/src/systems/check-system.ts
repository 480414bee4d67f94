import {
  launchedNodes,
  resolve,
  systemsOf,
  type Arguments,
  type Catalog,
  type Entry,
  type Finding,
  type FoundSystem,
  type Graph,
  type System,
} from '@roscatalog/models';
import { RULES } from '../rules/index.ts';
import type { Spot } from '../rules/rule.ts';
import { knowledgeOf } from './knowledge.ts';
import { holdersIn } from './holders.ts';

export interface Fault extends Omit<Finding, 'at' | 'source'>, Spot {
  /** The system in which `path` is written. */
  holder: FoundSystem;
}

/** Checks systems against one catalog, and does each at its defaults only once. */
export class SystemChecker {
  readonly #graphs = new Map<System, Graph>();
  readonly #faults = new Map<System, Fault[]>();
  readonly #parts = new Map<Entry, Set<System | undefined>>();

  constructor(readonly catalog: Catalog) {}

  /** Everything that is wrong with the system as it would run, its subsystems included. */
  faultsOf(found: FoundSystem, values: Arguments = new Map()): Fault[] {
    if (values.size > 0) return this.#check(found, resolve(found, values, this.catalog));
    const faults = this.#faults.get(found.system) ?? this.#check(found, this.#graphOf(found));
    this.#faults.set(found.system, faults);
    return faults;
  }

  /** Less the faults that a subsystem has by itself, which are reported with that subsystem. */
  ownFaultsOf(found: FoundSystem, values: Arguments = new Map()): Fault[] {
    const faults = this.faultsOf(found, values);
    if (faults.every(({ within }) => within.length === 0)) return faults;
    const { subsystems } = values.size > 0 ? resolve(found, values, this.catalog) : this.#graphOf(found);
    const keyOf = ({ rule, path }: Fault, within: readonly string[]): string =>
      JSON.stringify([rule, within, path]);
    const involved = new Set(faults.map(({ within }) => within[0]));
    const inherited = new Set(
      subsystems.flatMap(({ id, within, found: inner }) =>
        inner && within.length === 0 && involved.has(id)
          ? this.faultsOf(inner).map((fault) => keyOf(fault, [id, ...fault.within]))
          : [],
      ),
    );
    return faults.filter((fault) => !inherited.has(keyOf(fault, fault.within)));
  }

  #graphOf(found: FoundSystem): Graph {
    const graph = this.#graphs.get(found.system) ?? resolve(found, new Map(), this.catalog);
    this.#graphs.set(found.system, graph);
    return graph;
  }

  #isPart({ entry, system }: FoundSystem): boolean {
    const parts =
      this.#parts.get(entry) ??
      new Set(
        systemsOf(entry)
          .filter((each) => each.system.subSystems)
          .flatMap((each) => this.#graphOf(each).subsystems.map(({ found }) => found?.system)),
      );
    this.#parts.set(entry, parts);
    return parts.has(system);
  }

  #check(found: FoundSystem, graph: Graph): Fault[] {
    const { entry, system } = found;
    const { catalog } = this;
    const isPart = (): boolean =>
      (system.launchFile === true && launchedNodes(graph).length === 1) || this.#isPart(found);
    const context = { entry, catalog, system, graph, known: knowledgeOf(graph), isPart };
    const { holderOf, isSilenced } = holdersIn(found, graph);
    const faults: Fault[] = [];
    for (const { name: rule, severity: usual, checkSystem } of RULES)
      checkSystem?.(context, (where, message, hint, severity = usual) => {
        const { within, path } = 'within' in where ? where : { within: [], path: where };
        if (!isSilenced(rule, { within, path }))
          faults.push({ rule, severity, message, hint, within, path, holder: holderOf({ within, path }) });
      });
    // A node may be given one file twice.
    const keyOf = ({ within, path, message }: Fault): string => JSON.stringify([within, path, message]);
    return [...new Map(faults.map((fault) => [keyOf(fault), fault])).values()];
  }
}
