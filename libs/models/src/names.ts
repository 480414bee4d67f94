import type { RosVersion } from './schemas/types.ts';

/** What cannot be known without running the code is written `*`. */
export function isUnknown(text: string): boolean {
  return text.includes('*');
}

/**
 * Names that become parts of file paths and URLs must have these forms. ROS's own, stricter conventions are
 * only rules of the validator, so that an upstream package that breaks one can still be catalogued.
 */
export const SAFE_NAMES = {
  package: /^\w[\w-]{0,127}$/,
  type: /^[A-Za-z]\w{0,127}$/,
  file: /^\w[\w.+-]{0,127}$/,
};

export type NameKind =
  'package' | 'type' | 'field' | 'constant' | 'node' | 'namespace' | 'port' | 'parameter';

interface NameRule {
  pattern: RegExp;
  /** The pattern in words. */
  form: string;
}

const snakeCase: NameRule = {
  pattern: /^(?!.*__)[a-z][a-z0-9_]*(?<!_)$/,
  form: 'lower-case letters, digits and single _, starting with a letter',
};
const identifier: NameRule = {
  pattern: /^[A-Za-z]\w*$/,
  form: 'letters, digits and _, starting with a letter',
};
const graphName1: NameRule = {
  pattern: /^(?!.*\/\/)[~/A-Za-z][\w/]*$/,
  form: 'letters, digits, _ and single /, starting with a letter, / or ~',
};

/** From rosidl and rmw for ROS 2, and from catkin, genmsg and rosgraph for ROS 1. */
const NAME_RULES: Record<RosVersion, Record<NameKind, NameRule>> = {
  1: {
    package: {
      pattern: /^[a-z][a-z0-9_-]*$/,
      form: 'lower-case letters, digits and _, starting with a letter',
    },
    type: identifier,
    field: identifier,
    constant: { pattern: /^[A-Za-z_]\w*$/, form: 'letters, digits and _, not starting with a digit' },
    node: identifier,
    namespace: { ...graphName1, pattern: /^(?!.*\/\/)([/A-Za-z][\w/]*)?$/ },
    port: graphName1,
    parameter: { ...graphName1, pattern: /^(?!.*\/\/)[~/A-Za-z][\w/.]*$/ },
  },
  2: {
    package: snakeCase,
    type: { pattern: /^[A-Z][A-Za-z0-9]*$/, form: 'letters and digits, starting with a capital' },
    field: snakeCase,
    constant: {
      pattern: /^(?!.*__)[A-Z][A-Z0-9_]*(?<!_)$/,
      form: 'capitals, digits and single _, starting with a capital',
    },
    node: { pattern: /^[A-Za-z_]\w{0,254}$/, form: 'letters, digits and _, not starting with a digit' },
    namespace: {
      pattern: /^\/?([A-Za-z_]\w*(\/[A-Za-z_]\w*)*\/?)?$/,
      form: 'words of letters, digits and _ joined by /, none starting with a digit',
    },
    port: {
      pattern: /^(~|(~?\/)?([A-Za-z_]|\{\w+\})(\w|\{\w+\}|\/(?=[A-Za-z_{]))*)$/,
      form: 'words of letters, digits and _ joined by /, none starting with a digit, perhaps after / or ~/',
    },
    parameter: { pattern: /^\S+$/, form: 'any text without spaces' },
  },
};

/** The form that the name should have, if it does not. */
export function expectedName(kind: NameKind, name: string, ros: RosVersion): string | undefined {
  const { pattern, form } = NAME_RULES[ros][kind];
  return name.length <= 1024 && pattern.test(name) ? undefined : form;
}

/** Puts a name in a namespace, unless it is absolute. The result is absolute. */
export function joinNames(namespace: string, name: string): string {
  const path = name.startsWith('/') ? name : `${namespace === '/' ? '' : namespace}/${name}`;
  const isPlain = path.startsWith('/') && !path.endsWith('/') && !path.includes('//');
  return isPlain ? path : `/${path.split('/').filter(Boolean).join('/')}`;
}

/** The fully qualified form of a name that a node uses, before any remapping. */
export function expandName(name: string, node: { name: string; namespace: string }): string {
  const substituted = name.includes('{')
    ? name.replaceAll('{node}', () => node.name).replace(/\{(ns|namespace)\}/g, () => node.namespace)
    : name;
  return joinNames(
    node.namespace,
    substituted.startsWith('~') ? `${node.name}/${substituted.slice(1)}` : substituted,
  );
}

/** Splits a system's `fromFile` into the package and the steps of the path inside it. */
export function parseFromFile(fromFile: string): { package: string; steps: string[] } | undefined {
  const [pkg = '', ...steps] = fromFile.split('/');
  const isPlain = [pkg, ...steps].every((step) => /^\w[\w.+ -]*$/.test(step));
  return isPlain && /\.(py|xml|ya?ml|launch|test)$/.test(steps.at(-1) ?? '')
    ? { package: pkg, steps }
    : undefined;
}

export function fullNameOf({ namespace, name }: { name: string; namespace: string }): string {
  return joinNames(namespace, name);
}
