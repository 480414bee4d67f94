import { writeRosArtifacts, writeRosSystem, writeRosTypes } from '@roscatalog/formats';
import { artifactsOf, sectionsOf, systemsOf, typesOf, type Entry, type Subject } from '@roscatalog/models';
import type { Generator } from './generator.ts';

export const rostooling: Generator = {
  purpose: 'the .ros, .ros1 or .ros2, and .rossystem files of RosTooling',
  generate(subject, { catalog }) {
    const entry = narrowedTo(subject);
    const [hasTypes, systems] = [
      typesOf(entry).length > 0,
      subject.kind === 'system' ? [subject] : systemsOf(entry),
    ];
    const hasComponentFile = artifactsOf(entry).length > 0 || (!hasTypes && systems.length === 0);
    return [
      ...(hasTypes ? [{ path: `${entry.name}.ros`, content: writeRosTypes(entry) }] : []),
      ...(hasComponentFile
        ? [{ path: `${entry.name}.ros${entry.ros}`, content: writeRosArtifacts(entry) }]
        : []),
      ...systems.map((system) => ({
        path: `${system.name}.rossystem`,
        content: writeRosSystem(system, catalog),
      })),
    ];
  },
};

function narrowedTo(subject: Subject): Entry {
  if (subject.kind === 'package') return subject.entry;
  return {
    ...subject.entry,
    ...sectionsOf(subject.kind === 'type' ? [subject.type] : []),
    artifacts: subject.kind === 'node' ? { [subject.name]: subject.artifact } : {},
    systems: {},
    plugins: undefined,
    treeNodes: undefined,
    behaviourTrees: undefined,
  };
}
