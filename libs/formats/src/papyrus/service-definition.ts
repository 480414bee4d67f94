import { baseTypeOf } from './attribute-type.ts';
import {
  FORMALS,
  KIND_OF_PATTERN,
  SIGNATURES,
  libraryService,
  splitServiceName,
  type Pattern,
} from './library.ts';
import { packageOf } from './reading.ts';
import { Element, type Target } from './xmi.ts';

/** A communication pattern, bound to the data that it carries. */
export interface ServiceDefinition {
  pattern?: Pattern | undefined;
  type?: string | undefined;
  /** The data types, by the part that each plays: `request`, `goal` and so on. */
  parts?: Map<string | undefined, Target | undefined>;
}

export function serviceDefinitionOf(definition: Target | undefined): ServiceDefinition {
  if (definition === undefined) return {};
  if (!(definition instanceof Element)) return libraryService(definition);
  const [binding] = definition.all('templateBinding');
  const named = splitServiceName(definition.name);
  const pattern = SIGNATURES.get(idOf(binding?.target('signature'))) ?? named.pattern;
  if (!pattern) return {};
  const substitutions = binding?.all('parameterSubstitution') ?? [];
  const parts = new Map(
    substitutions.map((each) => [FORMALS.get(idOf(each.target('formal'))), each.target('actual')]),
  );
  const kind = KIND_OF_PATTERN[pattern];
  if (kind !== 'msg')
    return { pattern, parts, type: `${packageOf(definition.document)}/${kind}/${named.name}` };
  const [only, other] = substitutions;
  const base = other ? undefined : baseTypeOf(only?.target('actual'))?.base;
  return { pattern, parts, type: base?.includes('/') ? base : undefined };
}

function idOf(target: Target | undefined): string {
  return (target instanceof Element ? target.xml.attributes['xmi:id'] : target?.id) ?? '';
}
