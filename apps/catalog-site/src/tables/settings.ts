import {
  asDeclared,
  compareText,
  declaredType,
  findParameter,
  isSameValue,
  joinNames,
  showValue,
  type Graph,
  type GraphNode,
  type Value,
} from '@roscatalog/models';
import { nameCell, valueCell, type Row } from './cells.ts';

export interface Settings {
  node: string;
  changed: number;
  rows: Row[];
}

/** The parameters that a system gives each node. Those that differ from their defaults are marked, and come first. */
export function settingsOf({ nodes }: Graph): Settings[] {
  return nodes
    .filter(({ parameters }) => parameters.size > 0)
    .map((node) => {
      const settings = [...node.parameters]
        .map(([name, value]) => ({ name, value, ...comparedWithDefault(name, value, node) }))
        .sort((a, b) => Number(b.isChanged) - Number(a.isChanged) || compareText(a.name, b.name));
      return {
        node: joinNames(node.namespace, node.name),
        changed: settings.filter(({ isChanged }) => isChanged).length,
        rows: settings.map(({ name, value, usual, isChanged }) => ({
          Parameter: nameCell(name),
          Value: [{ as: isChanged ? 'changed' : 'literal', text: showValue(value) }],
          Default: isChanged || usual === undefined ? valueCell(usual) : 'same',
        })),
      };
    });
}

function comparedWithDefault(
  name: string,
  value: Value,
  { model, ros }: GraphNode,
): { usual: Value | undefined; isChanged: boolean } {
  const { parameter, members = [] } = findParameter(model, name, ros) ?? {};
  const usual = members.length === 0 ? parameter?.default : undefined;
  const type = declaredType(model, name, ros);
  return {
    usual,
    isChanged: usual !== undefined && !isSameValue(asDeclared(type, value), asDeclared(type, usual)),
  };
}
