import {
  CatalogError,
  catalogOf,
  showList,
  stack,
  suggest,
  type Entry,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import { isFolder } from '@roscatalog/registry';
import type { Side } from '@roscatalog/validator';
import { openToConsult } from '../open.ts';
import type { CommonOptions } from '../options.ts';
import { readOperand, type Operand } from './read-operand.ts';

export interface SideOptions extends CommonOptions {
  ref?: string;
  package?: string[];
  ros?: RosVersion;
  timeout: number;
}

/** Reads what `diff` is to compare. */
export async function readSides(
  words: readonly string[],
  options: SideOptions,
): Promise<{ before: Side[]; after: Side[]; findings: Finding[] }> {
  const [first = '.', second] = words;
  if (second === undefined ? !isFolder(first) : options.ref !== undefined)
    throw new CatalogError(
      'usage',
      second === undefined ? `there is nothing to compare ${first} with` : '--ref is for one folder',
      'give two sides, the older first, or one folder',
    );
  const [older, newer] =
    second === undefined ? [`${first}:${options.ref ?? 'HEAD'}`, first] : [first, second];
  const catalog = openToConsult(options);
  const operands = [
    await readOperand(older, newer, catalog, options),
    await readOperand(newer, older, catalog, options),
  ] as const;

  const isWanted = wantedOf(operands, options);
  const [before = [], after = []] = operands.map((operand, index): Side[] => {
    // What was just read has no distro or date, so it takes its other packages from where the other side does.
    const other = operands[1 - index];
    const outside = operand.view ?? other?.view ?? catalog.all;
    const view = operand.view ?? stack(catalogOf(operand.parts.map(({ entry }) => entry)), outside);
    return operand.parts
      .filter(({ entry }) => operand.isInScope(entry) && isWanted(entry))
      .map((part) => ({ ...part, catalog: view }));
  });

  const [oldRos, newRos] = [before, after].map((sides) =>
    showList([...new Set(sides.map(({ entry }) => `ROS ${entry.ros}`))]),
  );
  if (before.length === 1 && after.length === 1 && oldRos !== newRos)
    throw new CatalogError(
      'usage',
      `${older} is for ${oldRos ?? ''}, and ${newer} for ${newRos ?? ''}`,
      'nothing of the one talks to the other; choose one with --ros',
    );
  if (before.length + after.length === 0)
    throw new CatalogError('no-packages', `neither ${older} nor ${newer} has a package`, 'check the names');
  return { before, after, findings: operands.flatMap(({ findings }) => findings) };
}

/** Where one side is a single package or a distro, the other is narrowed to fit. */
function wantedOf(
  operands: readonly [Operand, Operand],
  { package: asked }: SideOptions,
): (entry: Entry) => boolean {
  const [oldNames = [], newNames = []] = operands.map(({ parts, isInScope }) =>
    parts.filter(({ entry }) => isInScope(entry)).map(({ entry }) => entry.name),
  );
  const [oldKind, newKind] = operands.map(({ kind }) => kind);
  const narrowest = ['package', 'source', 'distro'].find((kind) => kind === oldKind || kind === newKind);
  const names = [...(oldKind === narrowest ? oldNames : []), ...(newKind === narrowest ? newNames : [])];
  const absent = asked?.find((name) => !names.includes(name));
  if (absent !== undefined)
    throw new CatalogError('unknown-package', `neither side has a package ${absent}`, suggest(absent, names));
  const wanted = new Set(asked ?? names);
  return ({ name }) => wanted.has(name);
}
