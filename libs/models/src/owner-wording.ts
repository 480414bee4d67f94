import { artifactsOf, type FoundArtifact } from './catalog.ts';
import { showTemplate, soleParameter } from './configuration/template-wording.ts';
import { PORT_KINDS, executableOf, portsOf } from './ports.ts';
import { own } from './records.ts';
import type { Artifact, Load, PluginClass } from './schemas/types.ts';
import { withoutCount } from './unknown.ts';
import { showValue } from './value.ts';
import { existenceNotes, showPortName } from './wording.ts';

// What the command line, the site and generated docs all say of a node or plugin as a whole.

/** Which plugins of its base are loaded, and when. */
export function loadNotes(load: Load, { parameters }: Artifact): string[] {
  const parameter = soleParameter(load.class);
  const usual = parameter === undefined ? undefined : own(parameters, parameter)?.default;
  const which =
    parameter === undefined
      ? load.class === '*'
        ? 'which class is not known'
        : `the class ${showTemplate(load.class)}`
      : `the parameter ${parameter} names the class${usual ? `, by default ${showValue(usual)}` : ''}`;
  return [...existenceNotes(load, parameters), which];
}

/** Why it may have more ports and parameters than are listed, other than from the plugins that it loads. */
export function unreadOf({ partial, unread = [], loads }: Artifact): string[] {
  if (unread.length > 0 || !partial || loads?.length) return unread;
  return ['plugins or other code may add ports and parameters'];
}

/** Where its parameters stand in its host's section of a parameter file. */
export function showPrefix({ prefix = '$(instance).' }: PluginClass): string {
  return prefix === '' ? 'none' : showTemplate(prefix);
}

/** Its ports in one line, such as `action client follow_path`. */
export function showPorts(artifact: Artifact): string {
  return portsOf(artifact)
    .map((port) => `${PORT_KINDS[port.kind].noun} ${withoutCount(showPortName(port))}`)
    .join(', ');
}

/** The other nodes that run in the same process. */
export function processMatesOf({ entry, name, artifact }: FoundArtifact): FoundArtifact[] {
  const executable = executableOf(name, artifact);
  return artifactsOf(entry).filter(
    (other) =>
      other.name !== name &&
      (other.artifact.owner === name ||
        other.name === artifact.owner ||
        (executable !== null && executableOf(other.name, other.artifact) === executable)),
  );
}

/** When and where a further node of a process runs. */
export function placementNotes(artifact: Artifact): string[] {
  const { owner, namespace, nameFrom, keepsName, optionsFrom } = artifact;
  return [
    ...(owner === undefined ? [] : [`made by ${owner}`]),
    ...existenceNotes(artifact, undefined),
    ...(nameFrom === undefined ? [] : [`named ${showTemplate(nameFrom)}`]),
    ...(namespace === undefined ? [] : [`in the namespace ${showTemplate(namespace)}`]),
    ...(keepsName ? ['keeps its name whatever launch says'] : []),
    ...(optionsFrom === 'owner' ? ["gets its owner's remappings and parameters"] : []),
    ...(optionsFrom === 'none' ? ['gets no remappings or parameters'] : []),
  ];
}
