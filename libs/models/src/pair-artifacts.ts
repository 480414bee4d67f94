import type { FoundArtifact } from './catalog.ts';
import { isUnknown } from './names.ts';
import { plainClassName, type PortOwner } from './plugin-classes.ts';
import { executableOf } from './ports.ts';
import { groupBy } from './records.ts';

type Named = Pick<FoundArtifact, 'name' | 'artifact'>;
type Mark = (each: Named) => string | null | undefined;
type Sign = [ofFirst: Mark, ofSecond?: Mark];

const executable: Mark = ({ name, artifact }) => executableOf(name, artifact);
const node: Mark = ({ artifact }) => artifact.node;

/** The signs that two artifacts are one node, the surest first. People often name an artifact after its node. */
const SIGNS: Sign[] = [
  [({ name }) => name],
  [(each) => executable(each) && node(each) && `${executable(each) ?? ''} ${node(each) ?? ''}`],
  [({ artifact }) => artifact.plugin],
  [executable],
  [node, executable],
  [node],
  [({ name }) => name, node],
];

/** The signs that two plugins are one. A lookup name may change from `package/Name` to `package::Name`. */
const PLUGIN_SIGNS: Sign[] = [
  [({ name }) => name],
  [({ artifact }) => ('class' in artifact ? plainClassName(String(artifact.class)) : undefined)],
  [({ name }) => name.replaceAll('::', '/')],
];

/** Finds, for the artifacts of one account of a package, those of another that are the same node. */
export function pairArtifacts<Each extends Named>(
  first: readonly Each[],
  second: readonly Each[],
): Map<Each, Each> {
  return pairBySigns(first, second, SIGNS);
}

/** The same for one section of two entries. */
export function pairOwners(
  first: readonly PortOwner[],
  second: readonly PortOwner[],
): Map<PortOwner, PortOwner> {
  return pairBySigns(first, second, first[0]?.section === 'artifacts' ? SIGNS : PLUGIN_SIGNS);
}

function pairBySigns<Each extends Named>(
  first: readonly Each[],
  second: readonly Each[],
  signs: readonly Sign[],
): Map<Each, Each> {
  const pairs = new Map<Each, Each>();
  const free = new Set(second);
  for (const [ofFirst, ofSecond = ofFirst] of signs) {
    const byMark = groupBy(free, (each) => ofSecond(each) ?? '');
    for (const each of first.filter((one) => !pairs.has(one))) {
      const mark = ofFirst(each);
      const [match, rival] = (mark && !isUnknown(mark) && byMark.get(mark)) || [];
      if (match && !rival && free.delete(match)) pairs.set(each, match);
    }
  }
  return pairs;
}
