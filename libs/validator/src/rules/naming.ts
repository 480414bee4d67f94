import {
  KEY,
  TYPE_KINDS,
  expectedName,
  isUnknown,
  launchedNodes,
  parametersIn,
  partsOf,
  portKinds,
  portOwnersOf,
  portsOf,
  typesOf,
  withoutCount,
  type NameKind,
  type Path,
  type RosVersion,
} from '@roscatalog/models';
import { ownParts, type Report, type Rule } from './rule.ts';

function nameChecker(
  ros: RosVersion,
  report: Report,
): (kind: NameKind, name: string | undefined, path: Path) => void {
  return (kind, name, path) => {
    if (name === undefined || isUnknown(name) || name.includes('$(')) return;
    const form = expectedName(kind, name, ros);
    if (form) report(path, `"${name}" is not a valid ROS ${ros} ${kind} name`, `use ${form}`);
  };
}

/** A remapping may be for one node of a process, for topics or services alone, or one of ROS's own such as `__ns`. */
const RULE_PREFIX = /^(\w+:(?!\/\/))?(ros(topic|service):\/\/|__)?/;

export const invalidName: Rule = {
  name: 'invalid-name',
  severity: 'error',
  purpose: 'Types, fields, constants, nodes, namespaces and ports have names that ROS accepts.',
  checkEntry({ entry }, report) {
    const check = nameChecker(entry.ros, report);
    for (const type of typesOf(entry)) {
      const path = [TYPE_KINDS[type.kind].section, type.name];
      check('type', type.name, [...path, KEY]);
      for (const [part, { fields = [], constants = [] }] of partsOf(type)) {
        for (const [index, { name }] of fields.entries())
          check('field', name, [...path, part, 'fields', index, 'name']);
        for (const [index, { name }] of constants.entries())
          check('constant', name, [...path, part, 'constants', index, 'name']);
      }
    }
    for (const { section, name, artifact } of portOwnersOf(entry)) {
      check('node', artifact.node, [section, name, 'node']);
      // A default such as "<undefined>" only says that the parameter has to be set.
      for (const port of portsOf(artifact).filter(({ nameFrom }) => parametersIn(nameFrom).length === 0))
        check('port', port.name, [section, name, port.kind, port.name, KEY]);
    }
  },
  checkSystem({ entry, system, graph }, report) {
    const isLaunchFile = system.launchFile === true;
    // roslaunch only warns of most names that break the rules.
    const lenient: Report = (path, message, hint) => {
      report(path, message, hint, isLaunchFile && entry.ros === 1 ? 'warning' : 'error');
    };
    for (const { name, path, written, ros, namespace, rules } of ownParts(launchedNodes(graph))) {
      const check = nameChecker(ros, lenient);
      check('node', name, [...path, KEY]);
      check('namespace', isLaunchFile || written.namespace?.includes('$(') ? namespace : written.namespace, [
        ...path,
        'namespace',
      ]);
      for (const kind of portKinds) {
        for (const label of Object.keys(written.interfaces?.[kind] ?? {}))
          check('port', label, [...path, 'interfaces', kind, label, KEY]);
      }
      for (const { written: key, from, to } of rules) {
        check('port', from.replace(RULE_PREFIX, ''), [...path, 'remap', key, KEY]);
        check('port', to, [...path, 'remap', key]);
      }
    }
    for (const [name, { namespace }] of Object.entries(system.subSystems ?? {})) {
      nameChecker(entry.ros, lenient)('namespace', namespace, ['subSystems', name, 'namespace']);
    }
  },
};

export const unconventionalName: Rule = {
  name: 'unconventional-name',
  severity: 'warning',
  purpose: "Packages and parameters follow ROS's naming conventions.",
  checkEntry({ entry }, report) {
    const check = nameChecker(entry.ros, report);
    check('package', entry.name, ['name']);
    for (const { section, name, artifact } of portOwnersOf(entry)) {
      for (const [key, { nameFrom }] of Object.entries(artifact.parameters ?? {}))
        check('parameter', nameFrom ? withoutCount(key) : key, [section, name, 'parameters', key, KEY]);
    }
  },
};
