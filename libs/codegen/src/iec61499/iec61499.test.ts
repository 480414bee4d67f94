import { Double, catalogOf, subjectsIn } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from '../generate.ts';
import { iecClaimer } from './identifiers.ts';

const body = (...fields) => ({
  fields: fields.map((field) =>
    field.name ? field : { type: field.split(' ')[0], name: field.split(' ')[1] },
  ),
});

function filesOf(parts, name = 'arm', ros = 1) {
  const entry = { format: 1, name: 'cell', version: '1.0.0', ros, ...parts };
  const subject = subjectsIn(entry).find((each) => each.name === name);
  const { files, findings } = generate('iec61499', subject, catalogOf([entry]));
  return {
    findings,
    ...Object.fromEntries(files.map(({ path, content }) => [path.slice(name.length + 1), content])),
  };
}
const variablesIn = (text) =>
  [
    ...text.matchAll(/<VarDeclaration Name="(\w+)" Type="(\w+)"(?: (?:ArraySize|InitialValue)="(.*?)")?/g),
  ].map((match) => match.slice(1).join(' ').trim());
const verdictsIn = (files) =>
  [...files['README.md'].matchAll(/\| (Yes|No: .*?) \|/g)].map((match) => match[1]);

it('gives identifiers that are no keywords, and differ in more than case', () => {
  const names = ['type', 'Gain', 'gain', 'gain_1', 'x', 'x_min', '/3d/a__b_', 'end_if', 'end_time_s', 'qi'];
  expect(names.map(iecClaimer(['QI'])).join(' ')).toBe(
    'type_1 Gain gain_1 gain_1_1 x _x_min _3d_a_b end_if_1 end_time_s qi_1',
  );
});

it('writes nested types, arrays and defaults', () => {
  const files = filesOf({
    msgs: {
      Tray: {
        message: body('cell/msg/Slot[<=4] slots', 'uint8 slots_count', 'float32[3] size', 'time[] at'),
      },
      Slot: {
        message: body(
          { name: 'label', type: 'string', default: `<'é$>` },
          { name: 'mass', type: 'float64', default: new Double(1e-7) },
        ),
      },
    },
    artifacts: { arm: { publishers: { tray: { type: 'cell/msg/Tray' } } } },
  });
  expect(variablesIn(files['types/cell_Tray.dtp'])).toEqual([
    'slots cell_Slot 4',
    'slots_count_1 UDINT',
    'slots_count USINT',
    'size REAL 3',
    'at_1 ROS_time 256',
    'at_1_count UDINT',
  ]);
  expect(variablesIn(files['types/cell_Slot.dtp'])).toEqual([
    "label STRING '&#60;$27$C3$A9$24&#62;'",
    'mass LREAL 1.0e-7',
  ]);
  expect(verdictsIn(files)).toEqual(['No: it needs the relay. The relay leaves out slots, size, at']);
});

it("lays an action's block out as FORTE's own, whose pins no field takes", () => {
  const files = filesOf({
    actions: {
      Lift: { goal: body('int32 qi'), result: body('float64 height'), feedback: body('float32 height') },
    },
    artifacts: { arm: { actionservers: { '~lift': { type: 'cell/action/Lift' } } } },
  });
  expect(variablesIn(files['blocks/ROS_ACTION_CLIENT_cell_Lift.fbt']).join(', ')).toBe(
    'QI BOOL, ACTIONNAMESPACE STRING, ACTIONMSGNAME STRING, QI_1 DINT, ' +
      'QO BOOL, FBSTATUS STRING, ACTIONSTATUS STRING, HEIGHT LREAL, HEIGHT_1 REAL',
  );
});

it('says of each port whether it runs on stock FORTE', () => {
  const parts = {
    msgs: { Loop: { message: body('cell/msg/Loop next') } },
    artifacts: {
      arm: {
        publishers: {
          on: { type: 'std_msgs/msg/Bool' },
          'a"]b': { type: 'std_msgs/msg/Bool' },
          loop: { type: 'cell/msg/Loop' },
          lost: { type: 'far/msg/Away' },
        },
      },
    },
  };
  expect(verdictsIn(filesOf(parts))).toEqual([
    'Yes',
    'No: it has no block, since ROS 1 allows no such name',
    'No: it has no data types, since cell/msg/Loop holds itself, or lies too deep',
    'No: it has no data types, since far/msg/Away is not in the catalog',
  ]);
  expect(filesOf(parts).findings).toHaveLength(3);
  expect(verdictsIn(filesOf(parts, 'arm', 2))[0]).toBe('No: it needs ros1_bridge');
});

it("takes a system's names, and serves only what the system does not", () => {
  const port = { type: 'cell/srv/Go' };
  const files = filesOf(
    {
      srvs: { Go: { request: {}, response: {} } },
      artifacts: { arm: { serviceservers: { go: port } }, boss: { serviceclients: { go: port, ask: port } } },
      systems: {
        line: {
          nodes: {
            arm: { from: 'cell.arm', namespace: 'left' },
            boss: { from: 'cell.boss', namespace: 'left' },
          },
        },
      },
    },
    'line',
  );
  expect([...files['line_plc.sys'].matchAll(/<FB Name="(\w+)"/g)].map((match) => match[1])).toEqual([
    'client_left_go',
    'server_left_ask',
  ]);
});
