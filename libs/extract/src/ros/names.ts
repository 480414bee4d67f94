import { nodeTemplate } from '@roscatalog/models';
import { derived, knownText } from '../evaluate/inspect.ts';
import { mapOptions } from '../evaluate/join.ts';
import { concat, textOf } from '../evaluate/text.ts';
import { HOLE, text, type Text, type Value } from '../evaluate/values.ts';
import type { FoundNode, Handle } from './process.ts';

/** Starts a name that has been through a handle already, and is not to get another namespace. */
const RESOLVED = '\uE001';

/** The name as the node sees it: with the handle's namespace, and `~/` if it is private. */
export function nameIn({ namespace }: Handle, name: Value): Value {
  return mapOptions(name, (option) => {
    const written = textOf(option);
    if (!namespace || knownText(namespace) === '' || /^[/~\uE001]/.test(written.value))
      return withPrivateSlash(written);
    return written.value === '' ? namespace : concat(namespace, text('/'), written);
  });
}

/** ROS 1's `~name` as `~/name`. It still says which parameters it comes from. */
function withPrivateSlash(name: Text): Text {
  const mend = (value: string): string => value.replace(/^~(?=[^/])/, '~/');
  if (mend(name.value) === name.value) return name;
  return { ...name, value: mend(name.value), from: name.from?.startsWith('~') ? mend(name.from) : undefined };
}

/** What resolving a name gives. It is kept relative, since a model's names are. */
export function resolved(handle: Handle, name: Value): Value {
  return concat({ ...text(RESOLVED), isSoft: true }, nameIn(handle, name));
}

/** A system may rename a node and move it, and with it the ports whose names are built from these. */
export const NAMESPACE: Text = { ...text('/'), isSoft: true, from: '$(namespace)' };

/** An owned node also sees its owner's name and namespace, so its own are marked until its entry is written. */
function ownTemplate(name: 'node' | 'namespace', { owner }: FoundNode): string {
  return owner ? `$(${name} own)` : `$(${name})`;
}

export function withoutOwnMark(template: string): string {
  return template.replace(/\$\((node|namespace) own\)/g, '$($1)');
}

export function nameOf({ node, helper }: Handle): Text {
  return helper
    ? { ...helper, isSoft: true }
    : { ...node.name, isSoft: true, from: ownTemplate('node', node) };
}

export function namespaceOf({ node }: Handle): Text {
  return { ...NAMESPACE, from: ownTemplate('namespace', node) };
}

export function isNamespace(value: Value | undefined): value is Text {
  return value?.kind === 'text' && withoutOwnMark(value.from ?? '') === NAMESPACE.from && !value.isInexact;
}

/** A namespace without a slash at its end, which leaves nothing of the root. */
export function withoutRoot({ from = '' }: Text): Text {
  return { ...text(''), isSoft: true, from: nodeTemplate('if', nodeTemplate('equals', from, '/'), '', from) };
}

/** The namespace with a slash at its end. In the root namespace, the template has one slash too many. */
export function prefixOf({ node }: Handle): Text {
  return { ...NAMESPACE, from: `${ownTemplate('namespace', node)}/`, isInexact: true };
}

export function fullNameOf(handle: Handle): Value {
  return concat(prefixOf(handle), nameOf(handle));
}

/**
 * As `nameIn`, with what the code itself does to a port's name. A ROS 2 node may have remappings of its own, and in
 * roscpp a handle's namespace is remapped when the handle is made, and the names below it follow.
 */
export function portNameIn(handle: Handle, name: Value): Value {
  const rules = handle.helper ? undefined : handle.node.placement?.remappings;
  if (handle.remapped === undefined && !rules?.size) return nameIn(handle, name);
  return mapOptions(name, (option) => {
    const [written, full] = [textOf(option), nameIn(handle, option)];
    if (full.kind !== 'text') return full;
    if (handle.remapped === undefined || /^[/~\uE001]/.test(written.value))
      return rules?.get(plain(full.value)) ?? full;
    return { ...full, from: `${handle.remapped}/${written.from ?? written.value}` };
  });
}

/** Fills in a port row's name. Undefined if an argument that it needs is missing. */
export function fillName(
  template: string,
  args: Readonly<Partial<Record<string, Value>>>,
): Value | undefined {
  const [, before = '', slot, up, after = ''] = /^([^{]*)(?:\{(\w+)\}(\/\.\.\/)?(.*))?$/.exec(template) ?? [];
  if (slot === undefined) return text(before);
  const value = args[slot];
  if (!value || value.kind === 'none') return undefined;
  return concat(
    text(before),
    up ? mapOptions(value, (option) => parentOf(textOf(option))) : value,
    text(after),
  );
}

/** With its last `/`. */
function parentOf(name: Text): Value {
  const cut = (whole: string): string => whole.replace(/[^/\uE000\uE001]*$/, '');
  // A parameter that ends the name may hold any number of steps.
  const from = name.from?.endsWith(')') ? undefined : name.from?.replace(/[^/)]*$/, '');
  return derived({ ...text(cut(name.value)), from }, name);
}

/** A name as a model writes it, with `*` for what is not known. */
export function spell(name: string): string {
  return plain(name).replaceAll(HOLE, '*').replace(/\*+/g, '*') || '*';
}

/** Any text that may have been made from a resolved name. */
export function unmarked(written: string): string {
  return written.replace(/^\uE001+/, '').replaceAll(RESOLVED, '/');
}

export function plain(name: string): string {
  return unmarked(name)
    .replace(/\/{2,}/g, '/')
    .replace(/(?<=.)\/$/, '');
}

/**
 * ROS 2 refuses a name with an empty step, such as `"/" + robot + "/odom"` with an empty default. A system has to
 * set that parameter, so the step is not known.
 */
export function withoutEmptySteps(name: Text): Text {
  if (!name.from || !name.value.includes('//')) return name;
  const [steps, templates] = [name.value.split('/'), name.from.split('/')];
  if (steps.length !== templates.length) return name;
  const isLeftEmpty = (index: number): boolean =>
    index > 0 && steps[index] === '' && /^\$\(param [^()]*\)$/.test(templates[index] ?? '');
  return { ...name, value: steps.map((step, index) => (isLeftEmpty(index) ? HOLE : step)).join('/') };
}
