import {
  catalogOf,
  fullNameOf,
  hasAny,
  literally,
  mapTexts,
  own,
  resolve,
  stack,
  type Catalog,
  type Entry,
  type PluginClass,
  type SystemNode,
  type Value,
} from '@roscatalog/models';
import { defaultsOf } from './compare-parameters.ts';
import type { Hosted } from './hosted-nodes.ts';
import type { Identity } from './identify.ts';
import { modelNode } from './model-node.ts';
import { valuesToGive } from './place-artifact.ts';

/** The file that holds the parameters of the nodes which launch does not start. */
export const HOSTED_FILE = 'config/hosted_nodes.yaml';

/** The node that has a running controller loaded again. */
export function spawnerOf({ live }: Identity, { host }: Hosted): SystemNode {
  return {
    from: 'controller_manager.spawner',
    name: null,
    args: [live.name, '--controller-manager', host.live.fullName].map(literally),
  };
}

/** A running controller as a plugin, for one that the catalog lacks. */
export function modelController(identity: Identity, type: string): PluginClass {
  const { node, lifecycle, ...model } = modelNode(identity, 2).artifact;
  return {
    class: type.replace('/', '::'),
    base: 'controller_interface::ControllerInterface',
    prefix: '',
    ...model,
  };
}

/** The entries, of which the first has the system, with a section for the values of each hosted node that are not its defaults. */
export function withHostedParameters(
  entries: readonly Entry[],
  hosted: readonly Identity[],
  catalog: Catalog,
): Entry[] {
  const [home, ...others] = entries;
  const system = home && own(home.systems, home.name);
  if (!system || hosted.length === 0) return [...entries];
  const withValues = (defaultsFor: (name: string) => Map<string, Value>): Entry => {
    const sections = hosted.flatMap((identity) => {
      const { fullName } = identity.live;
      // A file's texts stand for themselves.
      const values = mapTexts(valuesToGive(identity, defaultsFor(fullName)), (text) =>
        text.replaceAll(literally('$('), '$('),
      );
      return hasAny(values) ? [[fullName, { ros__parameters: values }] as const] : [];
    });
    return { ...home, parameterFiles: { [HOSTED_FILE]: Object.fromEntries(sections) } };
  };
  // Their values choose their plugins, which have defaults of their own.
  const entry = withValues(() => new Map());
  const { nodes } = resolve(
    { entry, name: home.name, system },
    new Map(),
    stack(catalogOf([entry, ...others]), catalog),
  );
  const plugins = nodes.flatMap((node) => node.plugins).flatMap(({ found }) => found?.entry.name ?? []);
  const needed = plugins.filter((name) => name !== home.name).map((name) => [name, '*'] as const);
  const final = withValues((name) => defaultsOf(nodes.find((node) => fullNameOf(node) === name)?.model, 2));
  return [{ ...final, dependencies: { ...Object.fromEntries(needed), ...home.dependencies } }, ...others];
}
