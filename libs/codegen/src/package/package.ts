import { isRobot } from '@roscatalog/models';
import { provenanceOf, type Context, type GeneratedFile, type Generator } from '../generator.ts';
import { writeLaunch } from '../launch/launch.ts';
import { plantuml } from '../plantuml/plantuml.ts';
import { writeRobots } from '../robot/write-robots.ts';
import { writeBuildFiles } from './build-files.ts';
import { writeManifest } from './manifest.ts';
import { planPackage, type PlannedPackage } from './plan-package.ts';
import { writeReadme } from './readme.ts';

export const rosPackage: Generator = {
  purpose: 'a package that builds as it is, and launches the systems',
  startsSystem: true,
  generate(subject, context) {
    const planned = planPackage(subject, context);
    return planned ? writePackage(planned, provenanceOf(subject), context).files : [];
  },
};

/** `commands` has, for each system, the words of the command that starts it. */
export function writePackage(
  planned: PlannedPackage,
  provenance: string,
  context: Context,
): { files: GeneratedFile[]; commands: string[][] } {
  const { name, entry, systems } = planned;
  const launches = systems.map(({ subject, plan }) =>
    writeLaunch(
      plan,
      {
        stem: subject.name,
        provenance: provenanceOf(subject),
        package: name,
        prefersFiles: isRobot(subject.system),
      },
      context,
    ),
  );
  const diagrams = systems.flatMap(({ subject }) =>
    plantuml.generate(subject, context).map((file) => ({ ...file, path: `resource/${subject.name}.puml` })),
  );
  const commands = launches.map(([file]) => [
    ...(entry.ros === 1 ? ['roslaunch'] : ['ros2', 'launch']),
    name,
    file?.path.replace('launch/', '') ?? '',
  ]);
  const installed = [...launches.flat(), ...diagrams];
  const scripts = writeRobots(planned, provenance, context);
  const buildType = entry.ros === 1 ? 'catkin' : (context.buildType ?? 'ament_cmake');
  return {
    commands,
    files: [
      writeManifest(planned, buildType, launches.flat(), provenance),
      ...writeBuildFiles(planned, buildType, { installed, scripts }, provenance),
      writeReadme(planned, { commands, launches }, provenance, context.catalog),
      ...installed,
      ...scripts,
    ],
  };
}
