import {
  SCALAR_PARAMETER_TYPES,
  artifactsOf,
  declaredType,
  didYouMean,
  findParameter,
  fitsParameterType,
  isAllowed,
  isBuiltInParameter,
  showAllowed,
  type GraphNode,
  flattenParameter,
  isOwner,
  isUnknown,
  own,
  parseParameterType,
  showParameterType,
  showValue,
  splitMember,
  suggest,
  systemsOf,
  variablesIn,
  KEY,
  type Entry,
  type Parameter,
  type ParameterType,
  type Path,
  type Value,
} from '@roscatalog/models';
import { ownParts, type Rule } from './rule.ts';

function declarationsOf(entry: Entry): { name: string; parameter: Parameter; path: Path }[] {
  const owners = [
    ...artifactsOf(entry).map(({ name, artifact }) => ({
      path: ['artifacts', name],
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
      : `give it a value of type ${wanted}`;
  return [`${name} is of type ${wanted}, but is given ${showValue(value).slice(0, 80)}`, hint];
}

/** Where a system gives a node's parameter its value: with the node, or else among its own parameters. */
function pathOfValue({ written, path }: GraphNode, name: string): Path {
  const key = Object.keys(written.parameters ?? {}).find((each) =>
    `${name}.`.startsWith(`${splitMember(each).name}.`),
  );
  return key === undefined ? ['parameters', name] : [...path, 'parameters', key];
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
    for (const node of ownParts(graph.nodes)) {
      for (const [name, value] of node.parameters) {
        const type = declaredType(node.found?.artifact, name, node.ros);
        if (!type || fitsParameterType(type, value) || value === '*') continue;
        report(pathOfValue(node, name), ...describeMisfit(`${node.id}'s ${name}`, type, value));
      }
    }
  },
};

export const parameterRange: Rule = {
  name: 'parameter-range',
  severity: 'error',
  purpose: "A value that a system gives a parameter is within the parameter's range and among its choices.",
  checkSystem({ graph }, report) {
    for (const node of ownParts(graph.nodes)) {
      for (const [name, value] of node.parameters) {
        const { parameter } = findParameter(node.found?.artifact, name, node.ros) ?? {};
        if (!parameter || value === '*' || !fitsParameterType(parseParameterType(parameter.type), value))
          continue;
        const stray = [value].flat().find((item) => !isAllowed(item, parameter));
        if (stray !== undefined)
          report(
            pathOfValue(node, name),
            `${node.id}'s ${name} cannot be ${showValue(stray).slice(0, 80)}`,
            `its values are ${showAllowed(parameter)}`,
          );
      }
    }
  },
};

export const unknownParameter: Rule = {
  name: 'unknown-parameter',
  severity: 'warning',
  purpose: 'A parameter that a system sets is one that the node declares.',
  checkSystem({ graph }, report) {
    for (const { found, written, path, id, ros } of ownParts(graph.nodes)) {
      const declared = Object.keys(found?.artifact.parameters ?? {});
      if (!found || declared.some(isUnknown)) continue;
      for (const [key, value] of Object.entries(written.parameters ?? {})) {
        const { owner, name } = splitMember(key);
        const at = [...path, 'parameters', key, KEY];
        if (!isOwner(owner, found))
          report(
            at,
            `${key} is not a parameter of ${id}, which runs ${found.name}`,
            `write ${found.name}::${name}`,
          );
        for (const [flat] of flattenParameter(name, value).filter(
          ([each]) => !declaredType(found.artifact, each, ros) && !isBuiltInParameter(each),
        )) {
          report(
            at,
            `${id} declares no parameter ${flat}, so setting it does nothing`,
            suggest(flat, declared) ?? 'remove it',
          );
        }
      }
    }
  },
};
