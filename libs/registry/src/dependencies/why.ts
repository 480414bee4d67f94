import { own, type Lock } from '@roscatalog/models';

/** For each request that leads to a pinned package, the shortest way through each package that needs it. */
export function chainsTo(target: string, { requested = {}, packages }: Lock): string[][] {
  return Object.keys(requested).flatMap((request) => {
    if (request === target) return [[target]];
    const ways = new Map([[request, [request]]]);
    const chains: string[][] = [];
    for (const [name, way] of ways)
      for (const needed of own(packages, name)?.needs ?? []) {
        if (needed === target) chains.push([...way, target]);
        else if (!ways.has(needed)) ways.set(needed, [...way, needed]);
      }
    return chains;
  });
}
