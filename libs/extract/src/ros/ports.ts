import { PORT_KINDS, type Qos } from '@roscatalog/models';
import { RUNTIME } from '../evaluate/condition.ts';
import { alternativesOf, narrowed } from '../evaluate/configured.ts';
import { shortNameOf } from '../evaluate/inspect.ts';
import { listsIn } from '../evaluate/items.ts';
import { textOf } from '../evaluate/text.ts';
import { HOLE, UNKNOWN, bool, type Site, type Text, type Value } from '../evaluate/values.ts';
import type { PortRow, Use } from './library.ts';
import { messageTypesOf } from './message-types.ts';
import { fillName, portNameIn, resolved, spell, withoutEmptySteps } from './names.ts';
import { asOwnName } from './own-names.ts';
import type { FoundPort } from './process.ts';
import { qosCasesOf, type QosCase } from './qos-cases.ts';
import { qosOf } from './qos.ts';

/** A port that is made in more places than this may be made anywhere. */
const MAX_SIGHTINGS = 64;

/** Gives the node the port that a row describes, once for each name that it may have, and gives the code its port. */
export function makePort(use: Use, [kind, template, type, qos]: PortRow): Value | undefined {
  const { process, args, call } = use;
  const written = fillName(template, {
    ...args,
    name: args.name && narrowed(args.name, process.machine.path.condition),
  });
  if (!written) return undefined;
  const types = type ? [type] : typesOf(use, kind);
  const site = process.siteOf(template.includes('{') ? args.name : undefined, call.site);
  const quality = PORT_KINDS[kind].pattern === 'topic' ? (qos ?? qosOf(args, process.ros)) : undefined;
  const cases =
    quality === qos && qos
      ? []
      : qosCasesOf(args, (each) =>
          PORT_KINDS[kind].pattern === 'topic' ? qosOf(each, process.ros) : undefined,
        );
  const names = alternativesOf(portNameIn(use.handle(), written));
  for (const { value, condition } of names)
    process.machine.path.within({ condition }, () => {
      record(use, {
        kind,
        name: process.ros === 2 ? asOwnName(withoutEmptySteps(textOf(value)), use.handle()) : textOf(value),
        types,
        qos: quality,
        cases,
        site,
        isAlternative: names.length > 1,
      });
    });
  return { ...UNKNOWN, label: resolved(use.handle(), written) };
}

function typesOf({ process, args, typeArgs, call }: Use, kind: FoundPort['kind']): string[] {
  const callbacks = call.args.filter((arg) => arg.kind === 'function' || arg.kind === 'unknown');
  const candidates = args.type ? [args.type] : [typeArgs[0], ...callbacks];
  const { typeKind } = PORT_KINDS[kind];
  const found = candidates.map((each) => messageTypesOf(each, typeKind, process.ros));
  const { adapters, aliased } = process.definitions;
  const [written] = candidates;
  const isAlias = process.ros === 2 && written?.kind === 'external' && written.args.length === 0;
  return (
    found.find(({ length }) => length > 0) ?? [
      adapters.get(shortNameOf(typeArgs[0])) ??
        (isAlias ? aliased(typeKind, shortNameOf(written)) : undefined) ??
        '*',
    ]
  );
}

interface Sighting {
  kind: FoundPort['kind'];
  name: Text;
  types: readonly string[];
  qos: Qos | undefined;
  /** The QoS at each configuration, if parameters choose it. */
  cases: readonly QosCase[];
  site: Site;
  isAlternative: boolean;
}

function record(
  { process, handle }: Use,
  { kind, name, types, qos, cases, site, isAlternative }: Sighting,
): void {
  const { machine } = process;
  const { node } = handle();
  const spelled = spell(name.value);
  if (process.isSweeping && spelled === '*' && !name.from) return;
  // Two unknown names are the same only if one parameter gives both, or one call makes both with one type.
  const parameter = name.from?.includes('*') || name.from?.includes(HOLE) ? undefined : name.from;
  const isVague = spelled.includes('*') || listsIn([name.from]).length > 0;
  const origin = isVague ? (parameter ?? `${site.path}:${site.line} ${types.join()}`) : '';
  const key = `${kind} ${spelled} ${origin}`;
  let port = node.ports.get(key);
  if (!port)
    node.ports.set(
      key,
      (port = {
        kind,
        name,
        variants: [],
        sightings: [],
        made: { value: bool(false) },
        isSure: false,
        isLate: machine.detours > 0,
      }),
    );
  port.onHelper = (port.onHelper ?? true) && handle().onHelper === true;
  if (!isAlternative) {
    port.isSure ||= machine.branches <= node.branches;
    machine.assign(port.made, bool(true));
  }
  const { situation } = machine.path;
  for (const type of types) {
    if (port.sightings.length < MAX_SIGHTINGS)
      for (const each of cases.length > 0 ? cases : [undefined])
        port.sightings.push({
          situation: each ? [...situation, each] : situation,
          type,
          qos: each ? each.qos : qos,
        });
    else port.sightings[MAX_SIGHTINGS] = { situation: [{ condition: RUNTIME }], type, qos };
    const variant = { type, qos, site, detours: machine.detours };
    const known = port.variants.find((each) => each.type === type);
    if (known && known.detours <= variant.detours) continue;
    machine.noteFind();
    if (known) Object.assign(known, variant);
    else port.variants.push(variant);
  }
}
