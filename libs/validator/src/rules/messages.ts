import {
  LIMITS,
  PRIMITIVES,
  TYPE_KINDS,
  expectedFieldValue,
  findType,
  groupBy,
  isPrimitive,
  nestedType,
  parseFieldType,
  partsOf,
  showTypeName,
  showValue,
  typesOf,
  type Body,
  type Constant,
  type Entry,
  type Field,
  type Path,
} from '@roscatalog/models';
import type { Rule } from './rule.ts';

function bodiesOf(entry: Entry): { body: Body; path: Path }[] {
  return typesOf(entry).flatMap((type) =>
    partsOf(type).map(([part, body]) => ({ body, path: [TYPE_KINDS[type.kind].section, type.name, part] })),
  );
}

function membersOf({ body, path }: { body: Body; path: Path }): { member: Field | Constant; path: Path }[] {
  return (['fields', 'constants'] as const).flatMap((section) =>
    (body[section] ?? []).map((member, index) => ({ member, path: [...path, section, index] })),
  );
}

const REPLACEMENTS: Record<string, string> = {
  time: 'builtin_interfaces/msg/Time',
  duration: 'builtin_interfaces/msg/Duration',
  wstring: 'string',
};

export const fieldType: Rule = {
  name: 'field-type',
  severity: 'error',
  purpose: "A field's or constant's type is well formed, and exists in that version of ROS.",
  checkEntry({ entry }, report) {
    for (const { member, path } of bodiesOf(entry).flatMap(membersOf)) {
      const type = parseFieldType(member.type);
      const at = [...path, 'type'];
      if (!type) {
        report(
          at,
          `${member.type} is not a type`,
          'types look like int32, string<=8, float64[3], uint8[<=4] or geometry_msgs/msg/Pose[]',
        );
      } else if ('value' in member && (type.array || !isPrimitive(type.base))) {
        report(at, `a constant cannot be a ${member.type}`, 'use a number, bool or string');
      } else if (isPrimitive(type.base) && !PRIMITIVES[entry.ros].includes(type.base)) {
        report(
          at,
          `ROS ${entry.ros} has no ${type.base}`,
          `use ${REPLACEMENTS[type.base] ?? 'another type'}`,
        );
      } else if (entry.ros === 1 && (type.stringBound || type.array?.shape === 'bounded')) {
        report(at, 'ROS 1 has no bounded strings or arrays', 'remove the bound');
      } else if (entry.ros === 2 && type.array && type.array.shape !== 'unbounded' && type.array.size === 0) {
        report(at, "an array's size must be at least 1", 'write [] for an array of any size');
      }
    }
  },
};

export const fieldValue: Rule = {
  name: 'field-value',
  severity: 'error',
  purpose: "A field's default and a constant's value fit their type.",
  checkEntry({ entry }, report) {
    for (const { member, path } of bodiesOf(entry).flatMap(membersOf)) {
      const [key, value] = 'value' in member ? ['value', member.value] : ['default', member.default];
      const type = parseFieldType(member.type);
      if (value === undefined || !type) continue;
      const expected = expectedFieldValue(type, value, entry.ros);
      if (key === 'default' && entry.ros === 1)
        report([...path, key], 'ROS 1 fields have no default values', 'remove it');
      else if (expected)
        report(
          [...path, key],
          `${showValue(value)} is not a value for ${member.type}`,
          `expected ${expected}`,
        );
    }
  },
};

export const duplicateField: Rule = {
  name: 'duplicate-field',
  severity: 'error',
  purpose: 'No two fields or constants of a message share a name.',
  checkEntry({ entry }, report) {
    for (const body of bodiesOf(entry)) {
      for (const [name, [, ...later]] of groupBy(membersOf(body), ({ member }) => member.name)) {
        for (const { path } of later)
          report([...path, 'name'], `${name} is declared twice`, 'rename or remove one');
      }
    }
  },
};

export const recursiveType: Rule = {
  name: 'recursive-type',
  severity: 'error',
  purpose: 'No message contains itself.',
  checkEntry({ entry, catalog }, report) {
    const contents = new Map<string, string[]>();
    const inner = (name: string): string[] => {
      const known =
        contents.get(name) ??
        (findType(name, entry, catalog)?.definition.message?.fields ?? []).flatMap(
          ({ type }) => nestedType(type) ?? [],
        );
      contents.set(name, known);
      return known;
    };
    for (const type of typesOf(entry).filter(({ kind }) => kind === 'msg')) {
      const name = showTypeName(type);
      let level = new Set([name]);
      for (let depth = 0; level.size > 0; depth++) {
        level = new Set([...level].flatMap(inner));
        if (level.has(name))
          report(
            ['msgs', type.name],
            `${type.name} contains itself, which ROS cannot build`,
            'hold an index or an id instead of the message',
          );
        else if (depth === LIMITS.nesting)
          report(
            ['msgs', type.name],
            `${type.name} nests more than ${LIMITS.nesting} levels deep`,
            'look for a message inside it that contains itself',
          );
        else continue;
        break;
      }
    }
  },
};
