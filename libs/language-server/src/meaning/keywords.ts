import { SCHEMAS, own, type Path } from '@roscatalog/models';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Dialect, Mark } from '../syntax/mark.ts';
import type { Candidate, Meaning } from './scene.ts';

// Keys, and values from a fixed set, come from the schema, so they need no slot.

interface Schema {
  type?: unknown;
  description?: string;
  enum?: readonly (string | number)[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
}

export function schemaAt(path: Path): Schema | undefined {
  return path.reduce<Schema | undefined>((outer, step) => {
    if (typeof step === 'number') return outer?.items;
    const named = outer?.additionalProperties;
    return own(outer?.properties, step) ?? (typeof named === 'object' ? named : undefined);
  }, SCHEMAS.model);
}

export function keywordsUnder(path: Path, dialect: Dialect): Candidate[] {
  const { properties } = schemaAt(path) ?? {};
  if (!properties) return [];
  return dialect.keywords(path, Object.keys(properties)).map((text) => ({
    text,
    isLiteral: true,
    kind: CompletionItemKind.Property,
    description: own(properties, text)?.description,
  }));
}

export function choicesAt(path: Path): Candidate[] {
  const { type, enum: choices = [] } = schemaAt(path) ?? {};
  return (type === 'boolean' ? [true, false] : choices).map((choice) => ({
    text: String(choice),
    isLiteral: true,
    kind: CompletionItemKind.EnumMember,
  }));
}

export function keywordAt({ path, role, word }: Mark): Meaning | undefined {
  const { description } = own(schemaAt(path.slice(0, -1))?.properties, word.text) ?? {};
  return role === 'key' && description ? { markdown: `**${word.text}**: ${description}` } : undefined;
}
