import { groupBy, type Port } from '@roscatalog/models';
import { INEXACT, anyOf, leavesOf, type Condition } from '../evaluate/condition.ts';
import type { Site } from '../evaluate/values.ts';
import { plain, spell } from '../ros/names.ts';
import { isCertain, type FoundPort, type PortSighting } from '../ros/process.ts';
import { Conditions, reaching, type Background } from '../ros/situations.ts';

/** One type and QoS that a port is made with, and where. */
type Case = PortSighting & { condition: Condition };

export function toPort(
  { name, variants, sightings, made, isSure, onHelper }: FoundPort,
  node: Background,
  at: (site: Site) => string,
): Port {
  const ranked = variants.toSorted(
    (a, b) => Number(a.type === '*') - Number(b.type === '*') || a.detours - b.detours,
  );
  const [usual] = ranked;
  const otherTypes = ranked
    .slice(1)
    .map(({ type }) => type)
    .filter((type) => type !== '*');
  const cases = [...groupBy(sightings, ({ type, qos }) => JSON.stringify([type, qos])).values()].map(
    (same): Case => ({
      ...same[0],
      condition: reaching(
        same.map(({ situation }) => situation),
        node,
      ),
    }),
  );
  const condition = anyOf(cases.map((each) => each.condition));
  const conditions = new Conditions(
    cases.map((each) => each.condition),
    [name.from],
    node,
  );
  const existence = conditions.existence(condition);
  // Every path makes it, although what chooses the path is not known.
  const isOnEveryPath = isCertain(made) || isSure;
  const isAlways =
    existence.isCertain ||
    (isOnEveryPath && existence.if === undefined && (!isSure || !leavesOf(condition).includes(INEXACT)));
  const from = name.from && existence.write(name.from);
  return {
    type: usual?.type ?? '*',
    otherTypes: otherTypes.length > 0 ? otherTypes : undefined,
    nameFrom:
      from &&
      /\$\((param |argument |item|instance\)|host\)|node|namespace|remapped |sibling |since )/.test(from)
        ? spell(plain(from))
        : undefined,
    conditional: isAlways && !existence.each ? undefined : true,
    if: existence.if ?? (existence.each && !isAlways ? '$(unknown)' : undefined),
    each: existence.each,
    cases: casesOf(cases, conditions),
    onHelper: onHelper || undefined,
    qos: usual?.qos,
    at: usual && at(usual.site),
  };
}

/** Undefined unless parameters choose between the cases. */
function casesOf(all: readonly Case[], conditions: Conditions): Port['cases'] {
  const { table } = conditions;
  const cases = all
    .map((each) => ({ ...each, rows: table.rowsOf(each.condition).may }))
    .filter(({ rows }) => !table.isNever(rows));
  const overlaps = cases.some((a, index) =>
    cases.slice(0, index).some((b) => !table.isNever(a.rows & b.rows)),
  );
  if (cases.length < 2 || overlaps) return undefined;
  // Whether there is a port at all is said by its `if`.
  table.possible &= cases.reduce((sum, { rows }) => sum | rows, 0n);
  const differs = (key: 'type' | 'qos'): boolean =>
    new Set(cases.map((each) => JSON.stringify(each[key]))).size > 1;
  return cases.map(({ type, qos, rows }) => ({
    if: conditions.write({ must: rows, may: rows }),
    type: differs('type') ? type : undefined,
    qos: differs('qos') ? (qos ?? {}) : undefined,
  }));
}
