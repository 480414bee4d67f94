import type { Body, Entry } from './schemas/types.ts';

/** The three kinds of ROS type: the section of an entry that holds each, and the parts that each has. */
export const TYPE_KINDS = {
  msg: { noun: 'message', section: 'msgs', parts: ['message'] },
  srv: { noun: 'service', section: 'srvs', parts: ['request', 'response'] },
  action: { noun: 'action', section: 'actions', parts: ['goal', 'result', 'feedback'] },
} as const;

export type TypeKind = keyof typeof TYPE_KINDS;
export type PartName = (typeof TYPE_KINDS)[TypeKind]['parts'][number];
export const typeKinds = Object.keys(TYPE_KINDS) as TypeKind[];

/** A message, a service or an action. */
export type TypeDefinition = { at?: string } & Partial<Record<PartName, Body>>;

export interface TypeName {
  package: string;
  kind: TypeKind;
  name: string;
}

export interface NamedType extends TypeName {
  definition: TypeDefinition;
}

export function parseTypeName(text: string): TypeName | undefined {
  const [, pkg, kindText, name] = /^([\w-]+)\/(\w+)\/(\w+)$/.exec(text) ?? [];
  const kind = typeKinds.find((each) => each === kindText);
  return pkg && kind && name ? { package: pkg, kind, name } : undefined;
}

export function showTypeName(type: TypeName): string {
  return `${type.package}/${type.kind}/${type.name}`;
}

export function typesOf(entry: Pick<Entry, 'name' | 'msgs' | 'srvs' | 'actions'>): NamedType[] {
  return typeKinds.flatMap((kind) =>
    Object.entries<TypeDefinition>(entry[TYPE_KINDS[kind].section] ?? {}).map(([name, definition]) => ({
      package: entry.name,
      kind,
      name,
      definition,
    })),
  );
}

export function partsOf({ kind, definition }: Pick<NamedType, 'kind' | 'definition'>): [PartName, Body][] {
  return TYPE_KINDS[kind].parts.map((part) => [part, definition[part] ?? {}]);
}

/** The inverse of `typesOf`: the three sections of an entry. */
export function sectionsOf(types: readonly NamedType[]): Pick<Entry, 'msgs' | 'srvs' | 'actions'> {
  const section = (kind: TypeKind): [string, Record<string, TypeDefinition>] => [
    TYPE_KINDS[kind].section,
    Object.fromEntries(
      types.filter((type) => type.kind === kind).map((type) => [type.name, type.definition]),
    ),
  ];
  return Object.fromEntries(typeKinds.map(section));
}
