import { connectionEnd, portDirection, portPattern, portType } from './connections.ts';
import { duplicateField, fieldType, fieldValue, recursiveType } from './messages.ts';
import { invalidName, unconventionalName } from './naming.ts';
import { parameterRange, parameterType, parameterValue, unknownParameter } from './parameters.ts';
import { qosInRos1 } from './qos.ts';
import { missingDependency, unknownPackage, unknownType } from './references.ts';
import type { Rule } from './rule.ts';
import {
  fromFile,
  processMember,
  renameConflict,
  subsystemCycle,
  unknownArgument,
  unknownNode,
  unknownPort,
  unknownSubsystem,
} from './system-parts.ts';

/** Every rule. To add one, add it here, to the cases in rules.test.ts and to docs/rules.md. */
export const RULES: readonly Rule[] = [
  invalidName,
  unconventionalName,
  fieldType,
  fieldValue,
  duplicateField,
  recursiveType,
  unknownType,
  unknownPackage,
  missingDependency,
  qosInRos1,
  parameterType,
  parameterValue,
  parameterRange,
  unknownParameter,
  unknownNode,
  unknownPort,
  renameConflict,
  unknownSubsystem,
  subsystemCycle,
  processMember,
  fromFile,
  unknownArgument,
  connectionEnd,
  portPattern,
  portDirection,
  portType,
];
