import { unknownArgument } from './arguments.ts';
import { activityTrigger, ambiguousTransition, expression, interval, unreachableState } from './behaviour.ts';
import { connectionEnd, portDirection, portPattern, portType } from './connections.ts';
import { unknownController } from './controllers.ts';
import { unknownRule } from './ignore.ts';
import { argumentChoice, invalidCondition, missingArgument, unknownAttribute } from './launch-refusals.ts';
import { noServer, unconnectedInput } from './loose-ends.ts';
import { duplicateField, fieldType, fieldValue, recursiveType } from './messages.ts';
import { invalidName, unconventionalName } from './naming.ts';
import { rejectedParameterFile } from './parameter-files.ts';
import { parameterRange, parameterType, parameterValue } from './parameters.ts';
import { patternEnds } from './patterns.ts';
import { portQos, qosInRos1, topicQos } from './qos.ts';
import { missingDependency, unknownPackage, unknownType } from './references.ts';
import { unusedRemap } from './remaps.ts';
import type { Rule } from './rule.ts';
import { duplicateNode, duplicateServer, typeClash } from './shared-names.ts';
import {
  fromFile,
  processMember,
  renameConflict,
  subsystemCycle,
  unknownNode,
  unknownPort,
  unknownSubsystem,
} from './system-parts.ts';
import { publishedData, robotForm } from './robots.ts';
import { taskForm, taskOrder } from './tasks.ts';
import { undeclaredDependency } from './undeclared-dependency.ts';
import { unitMismatch } from './units.ts';
import { undeclaredParameter, unknownParameter, unusedSection } from './unused-parameters.ts';

/** Those that the code of a node depends on. */
export const BEHAVIOUR_RULES = [
  expression,
  interval,
  unitMismatch,
  activityTrigger,
  unreachableState,
  ambiguousTransition,
];

export const TASK_RULES = [taskForm, taskOrder];

/** Every rule. To add one, add it here and to the cases in rules.test.ts, whose `--update` writes docs/rules.md. */
export const RULES: Rule[] = [
  invalidName,
  unconventionalName,
  fieldType,
  fieldValue,
  duplicateField,
  recursiveType,
  unknownType,
  unknownPackage,
  missingDependency,
  undeclaredDependency,
  qosInRos1,
  parameterType,
  parameterValue,
  parameterRange,
  unknownParameter,
  undeclaredParameter,
  unusedSection,
  rejectedParameterFile,
  unknownNode,
  unknownPort,
  renameConflict,
  unknownSubsystem,
  subsystemCycle,
  processMember,
  fromFile,
  unknownArgument,
  missingArgument,
  argumentChoice,
  invalidCondition,
  unknownAttribute,
  unknownController,
  connectionEnd,
  portPattern,
  portDirection,
  portType,
  portQos,
  topicQos,
  typeClash,
  unconnectedInput,
  noServer,
  duplicateServer,
  duplicateNode,
  unusedRemap,
  ...BEHAVIOUR_RULES,
  patternEnds,
  ...TASK_RULES,
  robotForm,
  publishedData,
  unknownRule(() => RULES),
];
