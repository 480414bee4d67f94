import {
  executableOf,
  expectedName,
  groupBy,
  nodeNameOf,
  parseTypeName,
  type FoundArtifact,
  type TypeName,
} from '@roscatalog/models';
import { provenanceOf, type Context, type Language } from '../../generator.ts';
import type { Interfaces } from '../../interfaces/plan-interfaces.ts';
import { NODE_MEMBERS, claimer, identifierOf, pascalCase, snakeCase } from '../identifiers.ts';
import { planActivities } from './plan-activities.ts';
import { planParameters } from './plan-parameters.ts';
import { planPorts } from './plan-ports.ts';
import type { PlannedNode, Warn } from './plan.ts';

export function planNodes(
  found: FoundArtifact[],
  interfaces: Interfaces,
  language: Language,
  context: Context,
): PlannedNode[] {
  const claimStem = claimer(['action', 'msg', 'srv', 'run_node']);
  // In C++, ROS 1 puts a package's types in its namespace.
  const claimClass = claimer([...interfaces.types.map(({ name }) => name), 'Node', 'LifecycleNode']);
  const sharers = groupBy(found, ({ name, artifact }) => executableOf(name, artifact) ?? name);
  const keys = new Set(found.map(({ name }) => name));
  const typeNamed = (type: string): TypeName | undefined => parseTypeName(interfaces.renamed(type));

  return found.map(({ entry, name, artifact }) => {
    const warn: Warn = (message, hint) => {
      context.warn(`${name}: ${message}`, hint);
    };
    if (artifact.script !== undefined)
      warn(
        'its script is left out of this new node with the same ports',
        '`catalog generate package` installs scripts',
      );
    const wanted = executableOf(name, artifact) ?? name;
    const plain = snakeCase(identifierOf(name.replace(/\.py$/, ''), 'node'));
    const stem = claimStem(plain.replace(/_(base|behaviour)$/, '$&_node'), 'node');
    const title = pascalCase(stem.replace(/_node$/, ''));
    const [className, baseName] = [claimClass(`${title}Node`, 'class'), claimClass(`${title}Base`, 'class')];
    const nodeName = nodeNameOf(name, artifact);
    const isLifecycle = !!(context.lifecycle ?? artifact.lifecycle);
    if (isLifecycle && entry.ros === 1) warn('ROS 1 has no lifecycle, so it is a plain node');
    const claim = claimer([...NODE_MEMBERS, className, baseName]);
    const node = {
      entry,
      artifact,
      package: interfaces.name,
      executable: sharers.get(wanted)?.length === 1 && !keys.has(wanted) ? wanted : name,
      nodeName: expectedName('node', nodeName, entry.ros)
        ? identifierOf(nodeName.replace(/\.py$/, ''), 'node')
        : nodeName,
      stem,
      className,
      baseName,
      isLifecycle: isLifecycle && entry.ros === 2,
      provenance: provenanceOf({ kind: 'node', entry, name, artifact }),
      parameters: planParameters(artifact, entry.ros, claim, warn),
      claim,
      typeNamed,
    };
    const ports = planPorts(node, warn);
    return { ...node, ports, activities: planActivities({ ...node, ports }, language, warn) };
  });
}
