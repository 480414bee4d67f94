import {
  Double,
  SCALAR_PARAMETER_TYPES,
  asDeclared,
  declaredType,
  didYouMean,
  findParameter,
  fitsParameterType,
  isAllowed,
  isUnknown,
  own,
  parseParameterType,
  portOwnersOf,
  showAllowed,
  showParameterType,
  showValue,
  systemsOf,
  variablesIn,
  type Entry,
  type Graph,
  type GraphNode,
  type Parameter,
  type ParameterType,
  type Path,
  type Value,
} from '@roscatalog/models';
import { showNode } from '../systems/wording.ts';
import type { Rule, Spot } from './rule.ts';
import { inFile, spotOfValue } from './unused-parameters.ts';

function declarationsOf(entry: Entry): { name: string; parameter: Parameter; path: Path }[] {
  const owners = [
    ...portOwnersOf(entry).map(({ section, name, artifact }) => ({
      path: [section, name],
      parameters: artifact.parameters,
    })),
    ...systemsOf(entry).map(({ name, system }) => ({
      path: ['systems', name],
      parameters: system.parameters,
    })),
  ];
  return owners.flatMap(({ path, parameters = {} }) =>
    Object.entries(parameters).map(([name, parameter]) => ({
      name,
      parameter,
      path: [...path, 'parameters', name],
    })),
  );
}

const ALIASES: Record<string, string> = { int: 'Integer', float: 'Double', bool: 'Boolean', str: 'String' };

export const parameterType: Rule = {
  name: 'parameter-type',
  severity: 'error',
  purpose: "A parameter's type is one of the eight kinds.",
  checkEntry({ entry }, report) {
    for (const { parameter, path } of declarationsOf(entry).filter(
      (each) => !parseParameterType(each.parameter.type),
    )) {
      const alias = own(ALIASES, parameter.type.toLowerCase());
      const near = alias
        ? `did you mean ${alias}?`
        : didYouMean(parameter.type, SCALAR_PARAMETER_TYPES.slice(0, -1));
      const forms =
        'write Boolean, Integer, Double, String, Base64, Array[T], List[T, …] or Struct[name T, …]';
      report([...path, 'type'], `${parameter.type} is not a parameter type`, near ?? forms);
    }
  },
};

function describeMisfit(name: string, type: ParameterType, value: Value): [message: string, hint: string] {
  const wanted = showParameterType(type);
  const hint =
    type.kind === 'String' && typeof value !== 'string'
      ? 'put the value in quotes'
      : fitsParameterType(type, value)
        ? `write ${showValue(asDeclared(type, value)).slice(0, 80)}: ROS 2 takes no integer for a double`
        : `give it a value of type ${wanted}`;
  return [`${name} is of type ${wanted}, but is given ${showValue(value).slice(0, 80)}`, hint];
}

export const parameterValue: Rule = {
  name: 'parameter-value',
  severity: 'error',
  purpose: "A parameter's default, and any value that a system gives it, fit its type.",
  checkEntry({ entry }, report) {
    for (const { name, parameter, path } of declarationsOf(entry)) {
      const [type, value] = [parseParameterType(parameter.type), parameter.default];
      if (!type || value === undefined || (typeof value === 'string' && variablesIn(value).length > 0))
        continue;
      if (!fitsParameterType(type, value)) report([...path, 'default'], ...describeMisfit(name, type, value));
    }
  },
  checkSystem({ graph }, report) {
    for (const { node, name, value, spot } of givenValues(graph)) {
      const type = declaredType(node.model, name, node.ros);
      const { dynamic } = findParameter(node.model, name, node.ros)?.parameter ?? {};
      if (type && !dynamic && !isTaken(value, type, node, name))
        report(spot, ...describeMisfit(`${showNode(node)}'s ${name}${inFile(node, name)}`, type, value));
    }
  },
};

/** Whether the node gets the value. A ROS 2 node refuses an integer for a double, and roscpp converts either way. */
function isTaken(
  value: Value,
  type: ParameterType,
  { ros, isFromLaunchFile, model }: GraphNode,
  name: string,
): boolean {
  if (ros === 2)
    return fitsParameterType(type, value) && showValue(asDeclared(type, value)) === showValue(value);
  const isWhole = type.kind === 'Integer' && value instanceof Double && Number.isInteger(value.value);
  if (!isFromLaunchFile) return isWhole || fitsParameterType(type, value);
  // rospy hands over any value, and the type in its model is only that of the default.
  const isTyped = /\.(c|cc|cpp|cxx|h|hh|hpp)(:|$)/.test(model?.at ?? '.cpp');
  // Code may try several types in turn: for a list, and where it has no default to fall back on.
  const mayTryOthers =
    Array.isArray(value) || findParameter(model, name, ros)?.parameter.default === undefined;
  return (
    !isTyped ||
    mayTryOthers ||
    fitsParameterType(type, value) ||
    (type.kind === 'Integer' && value instanceof Double)
  );
}

export const parameterRange: Rule = {
  name: 'parameter-range',
  severity: 'error',
  purpose: "A value that a system gives a parameter is within the parameter's range and among its choices.",
  checkSystem({ graph }, report) {
    for (const { node, name, value, spot } of givenValues(graph)) {
      const { parameter } = findParameter(node.model, name, node.ros) ?? {};
      if (!parameter || !fitsParameterType(parseParameterType(parameter.type), value)) continue;
      const stray = [value].flat().find((item) => !isAllowed(item, parameter));
      if (stray !== undefined)
        report(
          spot,
          `${showNode(node)}'s ${name}${inFile(node, name)} cannot be ${showValue(stray).slice(0, 80)}`,
          `its values are ${showAllowed(parameter)}`,
        );
    }
  },
};

/** The values that are known, of the nodes that have a model. */
function givenValues({ nodes }: Graph): { node: GraphNode; name: string; value: Value; spot: Spot }[] {
  return nodes.flatMap((node) =>
    [...(node.model ? node.parameters : [])]
      .filter(([, value]) => ![value].flat().some((item) => typeof item === 'string' && isUnknown(item)))
      .map(([name, value]) => ({ node, name, value, spot: spotOfValue(node, name) })),
  );
}
