import { hasAny, isExtracted, type Artifact, type Entry } from '@roscatalog/models';

type PluginSections = Pick<Entry, 'plugins' | 'treeNodes' | 'behaviourTrees'>;

function writtenIn<Part extends Artifact>(parts: Record<string, Part> = {}): Record<string, Part> {
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => !isExtracted(part)));
}

export function writtenPluginsOf({ plugins }: Entry): string[] {
  return Object.keys(writtenIn(plugins));
}

/** What outlasts a new reading of the package's source. */
export function withWrittenPlugins({ plugins, treeNodes }: Entry): PluginSections {
  return { plugins: writtenIn(plugins), treeNodes: writtenIn(treeNodes) };
}

/** A person's model of a plugin replaces what was read from its code. Otherwise, of two with one name, the later stands. */
export function joinPlugins(earlier: PluginSections, later: PluginSections): PluginSections {
  const join = <Part extends Artifact>(
    a: Record<string, Part> = {},
    b: Record<string, Part> = {},
  ): Record<string, Part> => ({
    ...a,
    ...b,
    ...writtenIn(a),
    ...writtenIn(b),
  });
  const sections = {
    plugins: join(earlier.plugins, later.plugins),
    treeNodes: join(earlier.treeNodes, later.treeNodes),
    behaviourTrees: { ...earlier.behaviourTrees, ...later.behaviourTrees },
  };
  return Object.fromEntries(Object.entries(sections).filter(([, section]) => hasAny(section)));
}
