import { mapValues, portKinds, type TreeNode } from '@roscatalog/models';
import { construct } from '../cpp/construct.ts';
import { findClass } from '../cpp/run-cpp.ts';
import { UNKNOWN, external, instanceOf, text, unknownOf, basicType } from '../evaluate/values.ts';
import { textOf } from '../evaluate/text.ts';
import type { Setting } from '../nodes/find-nodes.ts';
import { follow, machineFor } from '../nodes/follow.ts';
import { toArtifact } from '../nodes/to-artifact.ts';
import { pathFrom } from '../paths.ts';
import { Process } from '../ros/process.ts';
import { inputDefaultsIn, registrationsIn, type Registration } from './registrations.ts';
import { treeOutside } from './tree-outside.ts';

/** The nodes for behaviour trees that a package's libraries register, by their tags. */
export function readTreeNodes(setting: Setting): Map<string, TreeNode> {
  const { build, codebase } = setting;
  return new Map(
    build.libraries.flatMap(({ name: library, sources }) =>
      sources.flatMap((path) =>
        registrationsIn(codebase.sources.texts.get(path) ?? '').flatMap((registration) => {
          const node = followTreeNode(registration, path, sources, setting);
          return node ? [[registration.tag, { library, ...node }] as const] : [];
        }),
      ),
    ),
  );
}

/** Undefined if its class is not found. */
function followTreeNode(
  { className, given, line }: Registration,
  path: string,
  sources: readonly string[],
  { pkg, codebase, definitions }: Setting,
): TreeNode | undefined {
  const site = { path, line };
  const process = new Process(machineFor(site, codebase.sources), 2, definitions);
  process.addNode(instanceOf(external('rclcpp.Node')), textOf(UNKNOWN), site);
  const defaults = new Map<string, string>();
  const program = { machine: process.machine, units: codebase.units, reach: codebase.reachOf(pkg) };
  const start = (): void => {
    const found = findClass(className, {
      ...program,
      outside: treeOutside(process, defaults),
      sources: [path, ...sources],
    });
    if (!found) return;
    process.start = site;
    for (const [key, value] of inputDefaultsIn(
      codebase.sources.texts.get(found.type.declaration.site.path) ?? '',
    ))
      defaults.set(key, value);
    const args = [unknownOf(basicType('text')), ...(given === undefined ? [] : [text(given)]), UNKNOWN];
    construct(found.type, { args, site }, found.context);
  };
  follow(process, start, { ...site, name: className }, codebase.sources);
  if (!process.start) return undefined;
  const model = toArtifact(process.handleAmong([], site).node, pkg.folder);
  // bt_navigator gives its trees a node of their own.
  const sections = portKinds.flatMap((kind) =>
    model[kind] ? [[kind, mapValues(model[kind], (port) => ({ ...port, onHelper: true }))] as const] : [],
  );
  return { at: `${pathFrom(pkg.folder, path)}:${line}`, ...Object.fromEntries(sections) };
}
