import { Double } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { readMsg } from './read-msg.ts';
import { writeMsg } from './write-msg.ts';

const read = (text, ros = 2, kind = 'msg') => readMsg(text, 'A.msg', kind, { package: 'p', ros });
const readAgain = (definition, ros = 2, kind = 'msg') =>
  read(writeMsg({ package: 'p', kind, name: 'A', definition }, ros), ros, kind).model;

describe('one line', () => {
  it.each([
    [2, 'Pose[] a', { type: 'p/msg/Pose[]' }],
    [2, 'geo/Pose a', { type: 'geo/msg/Pose' }],
    [2, 'Header a', { type: 'p/msg/Header' }],
    [1, 'Header a', { type: 'std_msgs/msg/Header' }],
    [1, 'p/Header a', { type: 'p/msg/Header' }],
    [2, '\tstring<=4[<=2]\ta', { type: 'string<=4[<=2]' }],
    [2, 'float64 a 1', { type: 'float64', default: new Double(1) }],
    [2, 'bool[2] a [True, 0]', { type: 'bool[2]', default: [true, false] }],
    [2, 'int8[] a []', { type: 'int8[]', default: [] }],
    [2, `string[] a ["x,y", 'it\\'s', z, ""]`, { type: 'string[]', default: ['x,y', "it's", 'z', ''] }],
    [2, 'uint64 a = 0xFFFFFFFFFFFFFFFF', { type: 'uint64', value: 2n ** 64n - 1n }],
    [2, 'string a="x" # y', { type: 'string', value: 'x', description: 'y' }],
    [1, 'string a="x" # y', { type: 'string', value: '"x" # y' }],
    [1, 'float32 a=1', { type: 'float32', value: new Double(1), spelling: '1' }],
    [1, 'byte a=-1', { type: 'byte', value: -1 }],
    [2, 'float32 a # speed [m/s]', { type: 'float32', unit: 'm/s', description: 'speed' }],
    [2, 'float32 a # in [rad], about z', { type: 'float32', unit: 'rad', description: 'in [rad], about z' }],
    [2, 'float32 a # of data[i], in [0, 1]', { type: 'float32', description: 'of data[i], in [0, 1]' }],
  ])('ROS %d: %s', (ros, line, member) => {
    const { model, findings } = read(line, ros);
    expect(findings).toEqual([]);
    expect(model.message).toStrictEqual({
      ['value' in member ? 'constants' : 'fields']: [{ name: 'a', ...member }],
    });
    expect(readAgain(model, ros)).toStrictEqual(model);
  });

  it.each([
    [2, 'float64', 1, 'is not a field'],
    [2, 'float64 a[3]', 9, 'is not a name'],
    [2, 'int32[x] a', 1, 'is not a type'],
    [2, 'uint8 A=256', 9, 'not a value for uint8'],
    [2, 'byte A=-1', 8, 'not a value for byte'],
    [2, 'int8[2] a [1]', 11, 'not a value for int8[2]'],
    [2, 'Pose A=1', 1, 'a constant cannot be'],
    [1, 'int32 a 5', 9, 'ROS 1 fields have no default'],
    [2, '---', 1, 'a message has 0 lines of ---'],
  ])('ROS %d refuses %s', (ros, line, column, message) => {
    expect(read(`bool ok\n${line}\n`, ros).findings).toMatchObject([
      { message: expect.stringContaining(message), at: { line: 2, column } },
    ]);
  });
});

it('gives each comment to what it describes, and writes them back so', () => {
  const { model } = read(
    '# Docks.\n\n# Which one,\n# by number.\nint32 id\nbool fast # Hurry\n          # a lot.\n---\n# Done?\nbool ok\n---\n',
    2,
    'action',
  );
  expect(model).toEqual({
    goal: {
      description: 'Docks.',
      fields: [
        { name: 'id', type: 'int32', description: 'Which one,\nby number.' },
        { name: 'fast', type: 'bool', description: 'Hurry\na lot.' },
      ],
    },
    result: { fields: [{ name: 'ok', type: 'bool', description: 'Done?' }] },
    feedback: {},
  });
  expect(readAgain(model, 2, 'action')).toEqual(model);
});

it('lets no comment or value become a field', () => {
  const fields = [{ name: 'a', type: 'string', default: 'x\nbool b', description: 'y\rbool c\u2028bool d' }];
  expect(readAgain({ message: { fields } }).message.fields.map(({ name }) => name)).toEqual(['a']);
});

it('reads what its author meant where ROS 2 would not, and warns', () => {
  const { model, findings } = read('string a "x=1 # y" # z\n----\n', 2, 'srv');
  expect(model.request.fields).toEqual([{ name: 'a', type: 'string', default: 'x=1 # y', description: 'z' }]);
  expect(findings.map(({ rule, at }) => `${rule} ${at.line}`).sort()).toEqual(['misread 1', 'misread 2']);
});

it.each([1, 2])('refuses a field type of three parts, as ROS %i does', (ros) => {
  expect(read('std_msgs/msg/Header header', ros).findings).toMatchObject([
    { severity: 'error', hint: 'leave out msg/, as in std_msgs/Header', at: { line: 1, column: 1 } },
  ]);
});

it.each([
  [2, '--- ', ['misread']],
  [2, ' ---', ['misread']],
  [2, '---\r', []],
  [1, '--- ', []],
])('in ROS %i, the separator %j gives %j', (ros, separator, rules) => {
  expect(read(`bool a\n${separator}\nbool b`, ros, 'srv').findings.map(({ rule }) => rule)).toEqual(rules);
});
