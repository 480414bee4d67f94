import { writeInlineYaml } from '@roscatalog/formats';
import type { RosVersion } from '@roscatalog/models';
import { provenanceOf, type Generator } from '../generator.ts';
import { writePackage } from '../package/package.ts';
import { planPackage, type PlannedPackage } from '../package/plan-package.ts';
import { findSources, type Source } from './find-sources.ts';
import { writeInstall } from './install.ts';

/** Distributions that have an official image. The first is the default. */
const DISTROS: Record<RosVersion, [string, ...string[]]> = {
  1: ['noetic'],
  2: ['jazzy', 'humble', 'iron', 'kilted', 'rolling'],
};

export const docker: Generator = {
  purpose: 'a Dockerfile and a compose file, with the package and install script that they use',
  startsSystem: true,
  generate(subject, context) {
    const planned = planPackage(subject, context);
    if (!planned) return [];
    const provenance = provenanceOf(subject);
    const sources = findSources(planned, context);
    const { files, commands } = writePackage(planned, provenance, context);
    return [
      {
        path: 'Dockerfile',
        content: dockerfile(planned, distroOf(planned, sources), commands[0] ?? [], provenance),
      },
      { path: 'compose.yaml', content: composeFile(planned, commands, provenance) },
      writeInstall(planned, sources, provenance),
      ...files,
    ];
  },
};

/** Repositories name their branches after the distribution that they are for. */
function distroOf({ entry }: PlannedPackage, sources: Source[]): string {
  const known = DISTROS[entry.ros];
  const words = sources.filter(({ isLaunched }) => isLaunched).flatMap(({ ref = '' }) => ref.split(/[^a-z]/));
  return words.find((word) => known.includes(word)) ?? known[0];
}

function dockerfile({ name }: PlannedPackage, distro: string, command: string[], provenance: string): string {
  return `# ${provenance}
ARG DISTRO=${distro}
FROM ros:\${DISTRO}-ros-base
SHELL ["/bin/bash", "-c"]

COPY . /opt/${name}
RUN apt-get update \\
  && apt-get install --yes --no-install-recommends git python3-colcon-common-extensions \\
  && rosdep update --rosdistro "$ROS_DISTRO" --include-eol-distros \\
  && source "/opt/ros/$ROS_DISTRO/setup.bash" \\
  && bash /opt/${name}/install.sh /workspace \\
  && rm -rf /var/lib/apt/lists/* /workspace/log

# ROS shuts its nodes down in order on SIGINT.
STOPSIGNAL SIGINT
ENTRYPOINT ["/bin/bash", "-c", "source /workspace/install/setup.bash && exec \\"$@\\"", "--"]
CMD [${command.map((word) => JSON.stringify(word)).join(', ')}]
`;
}

function composeFile({ name, systems }: PlannedPackage, commands: string[][], provenance: string): string {
  const services = systems.map(({ subject, plan }, index) => {
    const service = writeInlineYaml(subject.name.replace(/[^\w.-]/g, '_'));
    // compose takes these from the environment, and says which one is missing.
    const required = plan.arguments
      .filter((each) => each.default === undefined)
      .map((each) => `${each.name}:=\${${each.name.toUpperCase().replaceAll('-', '_')}:?}`);
    return `  ${service}:
    build: .
    image: ${name}
    command: ${writeInlineYaml([...(commands[index] ?? []), ...required])}
    # Nodes find each other, and share memory, as they would outside a container.
    network_mode: host
    ipc: host
    init: true
${systems.length > 1 ? `    profiles: [${service}]\n` : ''}`;
  });
  return `# ${provenance}\nservices:\n${services.join('\n')}`;
}
