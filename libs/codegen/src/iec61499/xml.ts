import { element } from '../launch/xml-layout.ts';
import { svg } from '../quote/svg.ts';

export type Attributes = Record<string, string | number | undefined>;

/** A member of a structure, or a data input or output of a block. */
export type Variable = {
  Name: string;
  Type: string;
  ArraySize?: number | undefined;
  InitialValue?: string | undefined;
  Comment?: string | undefined;
};

export function tag(name: string, attributes: Attributes, children: string[][] = []): string[] {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [`${key}="${svg(String(value)).replaceAll('&#34;', '&quot;')}"`],
  );
  return element(name, written.join(' '), children.flat());
}

/** The standard has no empty lists. */
export function list(name: string, children: string[][]): string[] {
  return children.length > 0 ? tag(name, {}, children) : [];
}

export function declarations(name: string, variables: readonly Variable[]): string[] {
  return list(
    name,
    variables.map((variable) => tag('VarDeclaration', variable)),
  );
}

export type Wire = [source: string, destination: string];

export function connections(name: string, wires: readonly Wire[]): string[] {
  return list(
    name,
    wires.map(([Source, Destination]) => tag('Connection', { Source, Destination })),
  );
}

/** The block at this index of a network, in one column. */
export function instance(Name: string, Type: string, index: number, values: Attributes): string[] {
  const parameters = Object.entries(values).flatMap(([pin, Value]) =>
    Value === undefined ? [] : [tag('Parameter', { Name: pin, Value })],
  );
  return tag('FB', { Name, Type, x: 3000, y: 200 + index * 1200 }, parameters);
}

/** A whole file. It names no DTD, which a parser might try to download. A date is required, and is fixed. */
export function libraryElement(
  root: 'DataType' | 'FBType' | 'System',
  heading: { Name: string; Comment: string },
  body: string[][],
  identification: Attributes = {},
): string {
  const version = { Organization: 'roscatalog', Version: '1.0', Author: 'roscatalog', Date: '1970-01-01' };
  const lines = tag(root, heading, [
    tag('Identification', { Standard: root === 'DataType' ? '1131-3' : '61499-2', ...identification }),
    tag('VersionInfo', version),
    ...body,
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...lines, ''].join('\n');
}
