import {
  PORT_KINDS,
  expandName,
  findParameter,
  isBuiltInParameter,
  isSameValue,
  isUnknown,
  mayBe,
  mayShareType,
  own,
  parametersIn,
  type ArtifactEdit,
  type FoundArtifact,
  type GraphPort,
  type LivePort,
  type Path,
  type Port,
  type PortKind,
  type RosVersion,
} from '@roscatalog/models';
import { CHOOSES_QOS } from '../rules/qos.ts';
import { defaultsOf, dotted } from './compare-parameters.ts';
import type { Identity } from './identify.ts';
import { matchPorts } from './match-ports.ts';
import { parameterModel } from './model-node.ts';
import { ownNames, portModel } from './own-names.ts';
import { placeArtifact } from './place-artifact.ts';

type Section = PortKind | 'parameters';

export interface Filling {
  /** What to add to the overlay, by the paths inside the artifact's edit. */
  edits: { path: Path; value: string | object }[];
  /** What was seen but not written, each with the reason. */
  skipped: string[];
}

/**
 * What a running node tells that its model leaves unknown. `found` has its overlay applied, and `written` is that
 * overlay's part for it, whose every word stands.
 */
export function fillUnknowns(identity: Identity, found: FoundArtifact, written: ArtifactEdit = {}): Filling {
  const { ros } = found.entry;
  const filling: Filling = { edits: [], skipped: [] };
  const edit = (section: Section, name: string, keys: object): void => {
    const edits: Record<string, { rename?: string; remove?: boolean; unset?: string[] }> =
      written[section] ?? {};
    // An overlay goes by the names that the source gives.
    const source = Object.keys(edits).find((key) => edits[key]?.rename === name) ?? name;
    const said = own(edits, source) ?? {};
    const fresh = Object.entries(keys).filter(
      ([key, value]) => value !== undefined && !Object.hasOwn(said, key) && !said.unset?.includes(key),
    );
    const isTaken = 'add' in keys && own(edits, name) !== undefined;
    if (fresh.length > 0 && !said.remove && !isTaken)
      filling.edits.push({ path: [section, source], value: Object.fromEntries(fresh) });
  };
  if (isUnknown(found.artifact.node ?? '') && written.node === undefined && identity.hasOwnName)
    filling.edits.push({ path: ['node'], value: identity.live.name });
  fillPorts(identity, found, edit, filling.skipped);
  fillParameters(identity, found, ros, edit);
  return filling;
}

type Edit = (section: Section, name: string, keys: object) => void;

function fillPorts(identity: Identity, found: FoundArtifact, edit: Edit, skipped: string[]): void {
  const { live } = identity;
  const { ros } = found.entry;
  const defaults = defaultsOf(found.artifact, ros);
  const chosen = [...(live.parameters ?? [])].filter(([name, { value }]) => {
    const usual = defaults.get(name);
    return value !== undefined && (usual === undefined || !isSameValue(usual, value));
  });
  const learnt = (port: LivePort, known?: Port): Partial<Port> => {
    const { type, qos } = portModel(port, ros);
    const isChosen = chosen.some(([name]) =>
      name.startsWith('qos_overrides.')
        ? name.startsWith(`qos_overrides.${port.name}.`)
        : CHOOSES_QOS.test(name),
    );
    return {
      type: isUnknown(known?.type ?? '*') && !isUnknown(type) ? type : undefined,
      qos: known?.qos || isChosen ? undefined : qos,
    };
  };

  const ports = placeArtifact(identity, found, ros).graph.nodes.flatMap((node) => node.ports);
  const { named, others } = matchPorts(ports, live.ports);
  for (const [port, [seen, twin]] of named)
    if (seen && !twin && !port.via && mayShareType(port, seen)) edit(port.kind, port.key, learnt(seen, port));

  const claims = [...others.values()].flat();
  const missing = [...named].filter(([, seen]) => seen.length === 0).map(([port]) => port);
  for (const [seen, candidates] of others) {
    const [name = seen.name, rival] = ownNames(seen, identity, ros);
    const fitting = candidates.filter((port) => mayHaveName(port, name, identity));
    const [only, other] = fitting;
    const parameter = chosen.find(([, { value }]) => typeof value === 'string' && isPartOf(value, name))?.[0];
    const mayBeMoved =
      !identity.program && missing.find((port) => port.kind === seen.kind && port.type === seen.type);
    const reason =
      (!only && !found.artifact.partial && 'the model has no unknown for it, and is not partial') ||
      (found.artifact.loads && 'a plugin may make it') ||
      (rival !== undefined && 'several names are remapped to it') ||
      (parameter !== undefined && `its name may come from the parameter ${parameter}`) ||
      (fitting.some(({ nameFrom }) => parametersIn(nameFrom).length > 0) &&
        'its name comes from a parameter') ||
      (mayBeMoved && `it may be ${mayBeMoved.key}, remapped`);
    if (reason) skipped.push(`${PORT_KINDS[seen.kind].noun} ${seen.name}: ${reason}`);
    else if (only && !other && claims.filter((port) => port === only).length === 1) {
      const { type = only.type, qos } = learnt(seen, only);
      edit(seen.kind, only.key, { rename: name, type, qos });
    } else edit(seen.kind, name, { add: true, ...learnt(seen), type: seen.type, conditional: true });
  }
}

function mayHaveName(port: GraphPort, name: string, { live }: Identity): boolean {
  const pattern = port.name.startsWith('*') ? port.name : expandName(port.name, live);
  return mayBe(pattern.replaceAll('*/', '*'), expandName(name, live));
}

/** Whether the text is one or more whole steps of the name. */
function isPartOf(text: string, name: string): boolean {
  const steps = (each: string): string => `/${each.replace(/^~?\/?|\/$/g, '')}/`;
  return text !== '' && (steps(name).includes(steps(text)) || steps(text).endsWith(steps(name)));
}

function fillParameters(
  { live, given }: Identity,
  { artifact }: FoundArtifact,
  ros: RosVersion,
  edit: Edit,
): void {
  const declared = Object.entries(artifact.parameters ?? {});
  const others = [...(live.parameters ?? [])]
    .filter(([name]) => !isBuiltInParameter(name))
    .flatMap(([name, seen]) => {
      const model = parameterModel(seen);
      const [key, known] = declared.find(([each]) => dotted(each, ros) === name) ?? [];
      if (key !== undefined && known?.type === '*' && model.type !== '*')
        edit('parameters', key, { type: model.type });
      // ROS 1's server holds whatever was put there, whether or not the code reads it.
      if (findParameter(artifact, name, ros) || (ros === 1 && given.has(name))) return [];
      const fitting = declared.filter(
        ([each, { type }]) => isUnknown(each) && mayBe(dotted(each, ros), name) && mayBe(type, seen.type),
      );
      // Which plugins and items there are is the system's choice.
      if (artifact.loads ?? fitting.some(([, { nameFrom }]) => nameFrom !== undefined)) return [];
      return [{ name: ros === 1 ? name.replaceAll('.', '/') : name, model, fitting }];
    });
  const claims = others.flatMap(({ fitting }) => fitting);
  for (const { name, model, fitting } of others) {
    const [only, other] = fitting;
    if (only && !other && claims.filter((each) => each === only).length === 1)
      edit('parameters', only[0], {
        rename: name,
        type: isUnknown(only[1].type) ? model.type : only[1].type,
      });
    else if (only ?? artifact.partial) edit('parameters', name, { add: true, ...model });
  }
}
