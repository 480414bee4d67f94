import type { FoundSystem, Graph, Path } from '@roscatalog/models';
import type { Spot } from '../rules/rule.ts';
import { isIgnored } from './locate.ts';

export interface Holders {
  /** The system in which a spot is written. */
  holderOf: (spot: Spot) => FoundSystem;
  /** Whether it, or a subsystem on the way to it, has `ignore` for the rule. */
  isSilenced: (rule: string, spot: Spot) => boolean;
}

export function holdersIn(root: FoundSystem, graph: Graph): Holders {
  const holders = new Map(graph.subsystems.map((subsystem) => [subsystem.id, subsystem.found]));
  const holderAt = (within: readonly string[]): FoundSystem => holders.get(within.join('/')) ?? root;
  return {
    holderOf: ({ within }) => holderAt(within),
    isSilenced(rule, { within, path }) {
      const steps: Path[] = [...within.map((name) => ['subSystems', name]), path];
      return steps.some((step, depth) => {
        const { entry, name } = holderAt(within.slice(0, depth));
        return isIgnored(rule, entry, ['systems', name, ...step]);
      });
    },
  };
}
