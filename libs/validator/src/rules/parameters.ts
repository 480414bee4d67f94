import {
  SCALAR_PARAMETER_TYPES,
  artifactsOf,
  declaredType,
  didYouMean,
  fitsParameterType,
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
      const keys = Object.keys(node.written.parameters ?? {});
      for (const [name, value] of node.parameters) {
        const type = declaredType(node.found?.artifact, name);
        if (!type || fitsParameterType(type, value) || value === '*') continue;
        const key = keys.find((each) => `${name}.`.startsWith(`${splitMember(each).name}.`));
        report(
          key === undefined ? ['parameters', name] : [...node.path, 'parameters', key],
          ...describeMisfit(`${node.id}'s ${name}`, type, value),
        );
      }
    }
  },
};

/** Every ROS 2 node has these. */
const BUILT_IN = /^(use_sim_time|start_type_description_service|qos_overrides\..*)$/;

export const unknownParameter: Rule = {
  name: 'unknown-parameter',
  severity: 'warning',
  purpose: 'A parameter that a system sets is one that the node declares.',
  checkSystem({ graph }, report) {
    for (const { found, written, path, id } of ownParts(graph.nodes)) {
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
          ([each]) => !declaredType(found.artifact, each) && !BUILT_IN.test(each),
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
