import {
  OWNER_NOUNS,
  isUnknown,
  own,
  plainClassName,
  portOwnersOf,
  preferredEntries,
  showPrefix,
  type PluginClass,
  type PortOwner,
} from '@roscatalog/models';
import { byName, differs } from './named-parts.ts';
import type { Comparison, DiffRule, Found, Side } from './rule.ts';
import { mayLackPlugins } from './what-was-read.ts';

function about({ section, name }: PortOwner, message: string): Found {
  return { subject: name, message, path: [section, name] };
}

function inPlugins(find: (before: PluginClass, after: PluginClass) => string | false): DiffRule['find'] {
  return ({ plugins }) =>
    plugins.pairs.flatMap(([first, second]) => {
      const [before, after] = [first, second].map(({ entry, name }) => own(entry.plugins, name));
      const message = first.section === 'plugins' && before && after && find(before, after);
      return message ? about(second, message) : [];
    });
}

/** Whether the catalog has hosts of one base, and each of them loads the other too. */
function haveSameHosts(from: string, to: string, { entry, catalog }: Side): boolean {
  const bases = preferredEntries(catalog, entry.ros)
    .flatMap(portOwnersOf)
    .map(({ artifact: { loads = [] } }) => loads.map(({ base }) => plainClassName(base)))
    .filter((loaded) => loaded.includes(from));
  return bases.length > 0 && bases.every((loaded) => loaded.includes(to));
}

function baseChanges({ plugins, after }: Comparison): Found[] {
  return plugins.pairs.flatMap((pair) => {
    const [from, to] = pair.map(
      ({ entry, section, name }) =>
        section === 'plugins' && plainClassName(own(entry.plugins, name)?.base ?? ''),
    );
    if (!from || !to || from === to) return [];
    const isUncertain = haveSameHosts(from, to, after);
    const message = `has the base class ${to}, where it had ${from}${isUncertain ? "; the catalog's hosts load both" : ''}`;
    return { ...about(pair[1], message), isUncertain };
  });
}

function treeChanges({ before, after }: Comparison): Found[] {
  if (mayLackPlugins(before, after) || mayLackPlugins(after, before)) return [];
  return byName(before.entry.behaviourTrees, after.entry.behaviourTrees).flatMap(([file, was, is]) => {
    const [from, to] = [was, is].map((steps) => steps?.map(({ at, ...step }) => step));
    const message = is
      ? was && differs(from, to) && 'uses other nodes, or gives them other values'
      : 'is removed';
    return message ? { subject: file, message, path: ['behaviourTrees', file] } : [];
  });
}

export const PLUGIN_RULES: DiffRule[] = [
  {
    name: 'plugin-removed',
    class: 'graph',
    purpose: 'A pluginlib class or a behaviour-tree node is gone.',
    find: ({ plugins, before, after }) =>
      plugins.removed.map((each) =>
        mayLackPlugins(after, before)
          ? {
              ...about(each, 'is removed, unless the new entry was made before plugins were read'),
              isUncertain: true,
            }
          : about(each, 'is removed'),
      ),
  },
  {
    name: 'plugin-renamed',
    class: 'configuration',
    purpose: 'A plugin has another lookup name, so a parameter file that names it no longer loads it.',
    find: ({ plugins }) =>
      plugins.pairs.flatMap(([before, after]) =>
        before.name === after.name ? [] : about(after, `is the new lookup name of ${before.name}`),
      ),
  },
  {
    name: 'plugin-base-changed',
    class: 'graph',
    purpose: 'A plugin has another base class, so a host that loads the old one does not find it.',
    find: baseChanges,
  },
  {
    name: 'plugin-prefix-changed',
    class: 'configuration',
    purpose: "A plugin's parameters stand under another prefix.",
    find: inPlugins((before, after) => {
      const [from, to] = [showPrefix(before), showPrefix(after)];
      const isKnown = before.parameters && after.parameters && !isUnknown(from + to);
      return !!isKnown && from !== to && `changes the prefix of its parameters from ${from} to ${to}`;
    }),
  },
  {
    name: 'plugins-not-loaded',
    class: 'configuration',
    purpose: 'A node or plugin no longer loads plugins of a base class.',
    find: ({ owners, before: oldSide, after: newSide }) =>
      (mayLackPlugins(newSide, oldSide) ? [] : owners).flatMap(({ before, after }) => {
        const [was = [], is = []] = [before, after].map(({ artifact: { loads = [] } }) => [
          ...new Set(loads.map(({ base }) => plainClassName(base))),
        ]);
        const isUncertain = is.some(isUnknown) || after.artifact.unread !== undefined;
        const unless = isUncertain ? ', unless code that was not read does' : '';
        return was
          .filter((base) => !isUnknown(base) && !is.includes(base))
          .map((base) => ({ ...about(after, `no longer loads plugins of ${base}${unless}`), isUncertain }));
      }),
  },
  {
    name: 'behaviour-tree-changed',
    class: 'behaviour',
    purpose: "A behaviour tree's file is gone, or uses other nodes.",
    find: treeChanges,
  },
  {
    name: 'plugin-added',
    class: 'addition',
    purpose: 'A pluginlib class or a behaviour-tree node is new.',
    find: ({ plugins, before, after }) =>
      mayLackPlugins(before, after)
        ? []
        : plugins.added.map((each) => about(each, `is a new ${OWNER_NOUNS[each.section]}`)),
  },
];
