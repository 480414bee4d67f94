import { allOf, splitWords, type NodeAction } from '@roscatalog/formats';
import {
  flattenParameter,
  hasSubstitutions,
  parseTemplate,
  substitution,
  type SystemNode,
} from '@roscatalog/models';
import { withCommandLine } from './command-line.ts';
import type { Keys } from './names.ts';
import type { Place } from './place.ts';
import { toParameterSource } from './to-parameter-source.ts';

export function toNode(written: NodeAction, place: Place, keys: Keys): [key: string, node: SystemNode] {
  const text = (template: string | undefined): string | undefined => template && place.text(template);
  // roslaunch splits a command line after it has filled it in. A word that was quoted stays one.
  const isOpen = (word: string): boolean =>
    hasSubstitutions(word) &&
    !parseTemplate(word).some((part) => typeof part === 'string' && /[\s'"\\]/.test(part));
  const words = written.args?.flatMap((word) =>
    place.file.ros === 1 && isOpen(word) ? splitWords(place.text(word)) : word,
  );
  const node = withCommandLine({ ...written, args: words }, place.file.ros);
  const [plugin, name, namespace] = [text(node.plugin), text(node.name), text(node.namespace)];
  const member = text(node.executable) ?? plugin?.replace(/.*::/, '') ?? '*';
  const key = keys.take(
    (name && !hasSubstitutions(name) ? name : member).replace(/\$\(\w+|\.py$/g, ''),
    'node',
  );

  const inner = place.inside('own');
  const shared = inner.settings.parameters.splice(0);
  for (const action of node.actions) {
    const { conditions } = (action.kind !== 'node' && place.under(action)) || {};
    if (conditions && action.kind === 'remap')
      inner.settings.remaps.push({ content: [place.text(action.from), place.text(action.to)], conditions });
    if (conditions && action.kind === 'parameters' && !action.isOnServer)
      inner.settings.parameters.push({ content: toParameterSource(action, place), conditions });
  }
  // The plain values that come last are the node's `parameters`, which are applied last.
  const own = inner.parameterSources();
  const plain = own.splice(
    own.findLastIndex((source) => !source.values || source.if !== undefined || source.commandLine) + 1,
  );
  const values = plain.flatMap((source) => Object.entries(source.values ?? {}));

  return [
    key,
    {
      from: fromOf(place.text(node.package), member),
      name: name === key ? undefined : name || null,
      plugin,
      container: node.container && place.namespace(node.executable && namespace, text(node.container)),
      if: allOf(place.conditions),
      // launch_ros tells an empty namespace from none.
      namespace: place.namespace(namespace) ?? (place.file.ros === 2 && !plugin ? namespace : undefined),
      args: node.args?.map((word) => place.text(word)),
      remap: inner.remap(),
      parameterSources: [
        ...place.parameterSources(shared).map((source) => ({ ...source, shared: true })),
        ...own,
      ],
      parameters: Object.fromEntries(values.flatMap(([each, value]) => flattenParameter(each, value))),
      at: place.at(node),
    },
  ];
}

/** An executable may be named by a path, or in some other way that `from` does not allow. */
function fromOf(pkg: string, member: string): string {
  const isAllowed = /^\w[\w-]*\.\w[\w.+/-]*$|\$\(|\*/.test(`${pkg}.${member}`);
  return `${pkg}.${isAllowed ? member : substitution('str', member)}`;
}
