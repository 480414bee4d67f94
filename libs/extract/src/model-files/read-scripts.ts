import {
  artifactsOf,
  mapValues,
  packageReferences,
  portKinds,
  treeOf,
  type Artifact,
  type RosVersion,
} from '@roscatalog/models';
import type { Draft } from '../draft.ts';
import { Files } from '../files.ts';
import { readNodes } from '../nodes/read-nodes.ts';
import { findPackages } from '../packages/find-packages.ts';

/** An editor asks for the same ones at every key. */
const READ = new Map<string, Artifact>();
const MOST_KEPT = 200;

/** Gives each artifact that has a `script` the ports and parameters that this makes. What the model says of one stands. */
export async function readScripts<Each extends Draft>(
  drafts: readonly Each[],
  grammars: string,
): Promise<Each[]> {
  const completed: Each[] = [];
  for (const draft of drafts) {
    const { model } = draft;
    const scripted = new Map<string, Artifact>();
    for (const { name, artifact } of artifactsOf(model))
      if (artifact.script !== undefined)
        scripted.set(name, joined(artifact, await nodeIn(artifact.script, model.ros, grammars)));
    // The code imports the packages of its types, so the model depends on them.
    const artifacts = Object.fromEntries(scripted);
    const imported = packageReferences({ ...model, artifacts, systems: {} }).map(
      (reference) => [reference.package, '*'] as const,
    );
    const dependencies = { ...Object.fromEntries(imported), ...model.dependencies };
    completed.push(
      scripted.size === 0
        ? draft
        : { ...draft, model: { ...model, dependencies, artifacts: { ...model.artifacts, ...artifacts } } },
    );
  }
  return completed;
}

function joined(written: Artifact, { at, ...found }: Artifact): Artifact {
  const sections = [...portKinds, 'parameters' as const].map(
    (key) =>
      [
        key,
        {
          ...mapValues<{ at?: string }, object>(found[key] ?? {}, ({ at, ...rest }) => rest),
          ...written[key],
        },
      ] as const,
  );
  return { ...found, ...written, ...Object.fromEntries(sections) };
}

/** Reads it as the one program of a package. One in which no node is found may have any ports. */
async function nodeIn(script: string, ros: RosVersion, grammars: string): Promise<Artifact> {
  const key = `${ros}${script}`;
  const known = READ.get(key);
  if (known) return known;
  const tool = ros === 1 ? 'catkin' : 'ament_cmake';
  const tree = treeOf({
    'package.xml': `<package><name>script</name><version>0.0.0</version><buildtool_depend>${tool}</buildtool_depend></package>`,
    'CMakeLists.txt': 'project(script)\ninstall(PROGRAMS scripts/node DESTINATION lib/script)',
    'scripts/node': `#!/usr/bin/env python3\n${script}`,
  });
  const files = new Files(tree);
  const { packages } = await findPackages(files, tree.paths);
  const [pkg] = await readNodes(files, packages, packages, grammars);
  const [first, second] = Object.values(pkg?.model.artifacts ?? {});
  const { executable, ...node } = first ?? {};
  const artifact = first && !second ? node : { ...node, partial: true };
  if (READ.size >= MOST_KEPT) READ.clear();
  READ.set(key, artifact);
  return artifact;
}
