import { findParameter, showList, type FoundArtifact, type LiveGraph } from '@roscatalog/models';
import { departuresOf } from './compare-live.ts';
import type { Identity } from './identify.ts';
import { matchPorts } from './match-ports.ts';
import { placeArtifact } from './place-artifact.ts';

export interface Recognition {
  found: FoundArtifact;
  /** How the running node departs from it, if it does. */
  misfit: string | undefined;
}

/** The one artifact of the catalog that a running node is, if that can be told. */
export function recognise(identity: Identity, graph: LiveGraph): Recognition | undefined {
  const { live, candidates, evidence } = identity;
  const tried = candidates.map((found) => {
    const placed = placeArtifact(identity, found, graph.ros).graph;
    const errors = departuresOf(placed, { ...graph, nodes: [live] }).filter(
      ({ severity }) => severity === 'error',
    );
    const { named } = matchPorts(
      placed.nodes.flatMap(({ ports }) => ports),
      live.ports,
    );
    const hasProof =
      [...named.values()].some(({ length }) => length > 0) ||
      [...(live.parameters?.keys() ?? [])].some((name) => findParameter(found.artifact, name, graph.ros));
    const misfit =
      errors.length > 0
        ? showList(
            errors.map(({ message }) => message),
            2,
          )
        : undefined;
    return { found, misfit, hasProof };
  });
  if (evidence !== 'name' && tried.length === 1) return tried[0];
  const [only, rival] = tried.filter(({ misfit, hasProof }) => misfit === undefined && hasProof);
  return rival ? undefined : only;
}
