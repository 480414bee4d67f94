import { didYouMean, own, type Location, type Value } from '@roscatalog/models';
import { SyntaxFault, type SourceText } from '../text/source-text.ts';
import type { LaunchAction } from './actions.ts';

/** A tag of an XML launch file, or its like in a YAML one. */
export interface Element {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: readonly Element[];
  text: string;
  at: Location;
  /** In YAML, a parameter's `value` has a type of its own. */
  value?: Value | undefined;
}

export type TagReader = (element: Element, source: SourceText) => LaunchAction[];

/** A fault in one element leaves out that element alone. */
export function readChildren(
  { children }: Element,
  tags: Readonly<Record<string, TagReader>>,
  source: SourceText,
  readOther?: TagReader,
): LaunchAction[] {
  return children.flatMap((child) => {
    const near = own(tags, child.name) ? undefined : didYouMean(child.name, Object.keys(tags));
    const read = own(tags, child.name) ?? (near ? undefined : readOther);
    if (read) return source.attempt(() => read(child, source)) ?? [];
    source.error(
      child.at,
      `${child.name} means nothing here`,
      near ?? 'remove it, or move it to where it belongs',
    );
    return [];
  });
}

export function required({ name, attributes, at }: Element, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined)
    throw new SyntaxFault(at, `this ${name} has no ${attribute}`, `add its ${attribute}`);
  return value;
}

export const passOver: TagReader = () => [];
