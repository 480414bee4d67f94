import type { Finding } from '../finding.ts';
import { isUnknown } from '../names.ts';
import { asDeclared, parseParameterType } from '../parameter-type.ts';
import type { Path, Placed } from '../places.ts';
import { OWNER_NOUNS, type OwnerSection } from '../plugin-classes.ts';
import { PORT_KINDS, portKinds, type PortKind } from '../ports.ts';
import { withImpliedDependencies } from '../references.ts';
import { canonical } from '../schemas/canonical.ts';
import type {
  Artifact,
  ArtifactEdit,
  Body,
  BodyEdit,
  Entry,
  Overlay,
  Parameter,
  PluginClass,
  PluginEdit,
  Port,
  TreeNode,
} from '../schemas/types.ts';
import { TYPE_KINDS, typeKinds, type PartName, type TypeDefinition, type TypeKind } from '../types.ts';
import { Editor } from './edit-named.ts';
import { changesBetween } from './overlaid.ts';

/**
 * Lays an overlay over an entry as it was read from its source. An edit that fits nothing is a finding, and the
 * rest are still made. The places are those of the changes, in the overlay's file.
 */
export function applyOverlay(
  upstream: Entry,
  { model: overlay, places }: Placed<Overlay>,
): Placed<Entry> & { findings: Finding[] } {
  const editor = new Editor(places);
  const owner = upstream.name;
  const edited: Entry = {
    ...upstream,
    description: overlay.description ?? upstream.description,
    ...Object.fromEntries(
      typeKinds.map((kind) => [TYPE_KINDS[kind].section, editTypes(editor, upstream, overlay, kind)]),
    ),
    artifacts: editor.editNamed<Artifact, ArtifactEdit>(upstream.artifacts, overlay.artifacts, {
      path: ['artifacts'],
      owner,
      noun: 'node',
      create: () => ({}),
      finish: withMembers(editor, 'artifacts'),
    }),
    plugins: editor.editNamed<PluginClass, PluginEdit>(upstream.plugins, overlay.plugins, {
      path: ['plugins'],
      owner,
      noun: OWNER_NOUNS.plugins,
      create: ({ base }, name) => (base === undefined ? 'base' : { class: name, base }),
      finish: withMembers(editor, 'plugins'),
    }),
    treeNodes: editor.editNamed<TreeNode, MemberEdits>(upstream.treeNodes, overlay.treeNodes, {
      path: ['treeNodes'],
      owner,
      noun: OWNER_NOUNS.treeNodes,
      create: () => ({}),
      finish: withMembers(editor, 'treeNodes'),
    }),
    systems: editor.editNamed(upstream.systems, overlay.systems, {
      path: ['systems'],
      owner,
      noun: 'system',
    }),
  };
  const model = canonical(withImpliedDependencies(edited));
  return {
    model: canonical({ ...model, overlaid: changesBetween(canonical(upstream), model) }),
    places: editor.places,
    findings: editor.findings,
  };
}

type MemberEdits = Pick<ArtifactEdit, PortKind | 'parameters'>;
type Owner = [section: OwnerSection, name: string];

/** Finishes a node or plugin, by editing its ports and parameters. */
function withMembers(
  editor: Editor,
  section: OwnerSection,
): <Item extends Artifact>(edited: Item, original: Item, edit: MemberEdits, name: string) => Item {
  return (edited, original, edit, name) => ({
    ...edited,
    ...Object.fromEntries(
      portKinds.map((kind) => [kind, editPorts(editor, [section, name], original, edit, kind)]),
    ),
    parameters: editParameters(editor, [section, name], original, edit),
  });
}

/** `* (2)` is a weak name: a new line upstream can pass it to another port. A type beside it guards against that. */
function mismatch(name: string, { type }: { type: string }, edit: { type?: string }): string | undefined {
  return isUnknown(name) && !isUnknown(type) && edit.type !== undefined && edit.type !== type
    ? `${name} is of type ${type}, not ${edit.type}, so it is not the one that this was written for`
    : undefined;
}

function create({ type }: { type?: string }): { type: string } | 'type' {
  return type === undefined ? 'type' : { type };
}

function editPorts(
  editor: Editor,
  [section, owner]: Owner,
  artifact: Artifact,
  edits: MemberEdits,
  kind: PortKind,
): Record<string, Port> {
  return editor.editNamed<Port, Partial<Port> & { rename?: string }>(artifact[kind], edits[kind], {
    path: [section, owner, kind],
    owner,
    noun: PORT_KINDS[kind].noun,
    create,
    mismatch,
    // Where a known name is corrected, the parameters that gave it would only bring it back.
    finish: (port, _, { rename, nameFrom }, name) =>
      rename === undefined || isUnknown(name) ? port : { ...port, nameFrom },
  });
}

function editParameters(
  editor: Editor,
  [section, owner]: Owner,
  artifact: Artifact,
  edits: MemberEdits,
): Record<string, Parameter> {
  return editor.editNamed<Parameter, Partial<Parameter>>(artifact.parameters, edits.parameters, {
    path: [section, owner, 'parameters'],
    owner,
    noun: 'parameter',
    create,
    mismatch,
    finish: (parameter) =>
      parameter.default === undefined
        ? parameter
        : { ...parameter, default: asDeclared(parseParameterType(parameter.type), parameter.default) },
  });
}

function editTypes(
  editor: Editor,
  entry: Entry,
  overlay: Overlay,
  kind: TypeKind,
): Record<string, TypeDefinition> {
  const { section, noun, parts } = TYPE_KINDS[kind];
  type TypeEdit = Partial<Record<PartName, BodyEdit>>;
  return editor.editNamed<TypeDefinition, TypeEdit>(entry[section], overlay[section], {
    path: [section],
    owner: entry.name,
    noun,
    finish: (_, original, edit, name) => ({
      ...original,
      ...Object.fromEntries(
        parts.map((part) => [
          part,
          editBody(editor, name, [section, name, part], original[part], edit[part]),
        ]),
      ),
    }),
  });
}

function editBody(editor: Editor, owner: string, path: Path, body: Body = {}, edit: BodyEdit = {}): Body {
  const editMembers = <Member extends { name: string }>(
    key: 'fields' | 'constants',
    members: Member[] = [],
  ): Member[] => {
    const byName = Object.fromEntries(members.map((member) => [member.name, member]));
    const section = { path: [...path, key], owner, noun: key.slice(0, -1) };
    const edited = editor.editNamed(byName, edit[key], section);
    return members.map((member) => (byName[member.name] === member && edited[member.name]) || member);
  };
  return {
    description: edit.description ?? body.description,
    fields: editMembers('fields', body.fields),
    constants: editMembers('constants', body.constants),
  };
}
