import {
  Double,
  LIMITS,
  findType,
  own,
  parseFieldType,
  type Catalog,
  type Entry,
  type Field,
} from '@roscatalog/models';
import type { GeneratedFile } from '../generator.ts';
import { iecString } from '../quote/iec61499.ts';
import { iecClaimer, type ClaimIec } from './identifiers.ts';
import { declarations, libraryElement, type Variable } from './xml.ts';

/** IEC arrays have a fixed size. This is that of one that ROS leaves unbounded. */
const CAPACITY = 256;

const ELEMENTARY: Record<string, string> = {
  bool: 'BOOL',
  byte: 'BYTE',
  char: 'USINT',
  int8: 'SINT',
  int16: 'INT',
  int32: 'DINT',
  int64: 'LINT',
  uint8: 'USINT',
  uint16: 'UINT',
  uint32: 'UDINT',
  uint64: 'ULINT',
  float32: 'REAL',
  float64: 'LREAL',
  string: 'STRING',
  wstring: 'WSTRING',
};

const ROS1_TIMES: Record<string, Field[]> = {
  time: ['secs', 'nsecs'].map((name) => ({ name, type: 'uint32' })),
  duration: ['secs', 'nsecs'].map((name) => ({ name, type: 'int32' })),
};

/** Why a ROS type can have no IEC type. */
export class NoDataType extends Error {}

/** The structures for the messages that blocks have asked for, and for those inside them. */
export class DataTypes {
  readonly files: GeneratedFile[] = [];
  readonly #names = new Map<string, string>();

  constructor(
    readonly catalog: Catalog,
    readonly claimType: ClaimIec,
  ) {}

  /** The IEC type for a primitive or a message. */
  typeOf(base: string, user: Entry, around: readonly string[] = []): string {
    const elementary = own(ELEMENTARY, base);
    if (elementary) return elementary;
    const time = own(ROS1_TIMES, base);
    const found = time ? undefined : findType(base, user, this.catalog);
    const fields = time ?? found?.definition.message?.fields ?? [];
    if (!time && !found) throw new NoDataType(`${base} is not in the catalog`);
    if (around.includes(base) || around.length > LIMITS.nesting)
      throw new NoDataType(`${base} holds itself, or lies too deep`);
    // ROS 1 and ROS 2 may each have their own type of one name.
    const key = `${found?.entry.ros ?? 1} ${base}`;
    const known = this.#names.get(key);
    if (known !== undefined) return known;

    const members = this.variablesOf(fields, found?.entry ?? user, iecClaimer(), [...around, base]);
    const Name = this.claimType(time ? `ROS_${base}` : base.replace('/msg/', '_'));
    const filler = { Name: 'unused', Type: 'BOOL', Comment: 'A structure cannot be empty' };
    const body = declarations('StructuredType', members.length > 0 ? members : [filler]);
    const content = libraryElement('DataType', { Name, Comment: base }, [body]);
    this.files.push({ path: `types/${Name}.dtp`, content });
    this.#names.set(key, Name);
    return Name;
  }

  /** An array whose length varies is followed by the number of its items that are in use. */
  variablesOf(
    fields: readonly Field[],
    owner: Entry,
    claim: ClaimIec,
    around: readonly string[] = [],
  ): Variable[] {
    // Fields are named first, so that none loses its name to a count.
    const named = fields.map((field) => ({ field, Name: claim(field.name) }));
    return named.flatMap(({ field, Name }): Variable[] => {
      const { base = field.type, array } = parseFieldType(field.type) ?? {};
      const Type = this.typeOf(base, owner, around);
      const Comment = `${field.type} ${field.name}${field.unit ? `, in ${field.unit}` : ''}`;
      if (!array) return [{ Name, Type, InitialValue: literalOf(field, Type), Comment }];
      const items = { Name, Type, ArraySize: array.size || CAPACITY, Comment };
      if (array.shape === 'fixed') return [items];
      return [items, { Name: claim(`${Name}_count`), Type: 'UDINT', Comment: `Items in use in ${Name}` }];
    });
  }
}

function literalOf({ default: value }: Field, type: string): string | undefined {
  if (typeof value === 'string') return iecString(value, type === 'WSTRING' ? type : 'STRING');
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  // A real has a point, even before an exponent, and no literal for infinity.
  return value instanceof Double && Number.isFinite(value.value)
    ? String(value.value).replace(/^-?\d+(?=e|$)/, '$&.0')
    : undefined;
}
