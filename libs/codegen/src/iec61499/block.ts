import type { GeneratedFile } from '../generator.ts';
import { declarations, list, tag, type Attributes, type Variable } from './xml.ts';

/** A block type, and what an instance of it is given to talk to one port. */
export interface Block {
  type: string;
  file: GeneratedFile;
  values: Attributes;
}

/** The names that the blocks have for their own events and qualifiers. */
export const OWN_PINS = ['INIT', 'INITO', 'REQ', 'CNF', 'IND', 'RSP', 'QI', 'QO'];

export interface Interface {
  /** Inputs that INIT reads, and outputs that every event sets. */
  settings: Variable[];
  statuses: Variable[];
  /** The event by which the program sends, and the event by which it is told, with their data. */
  send: { event: 'REQ' | 'RSP'; comment: string; data: Variable[] } | undefined;
  receive: { event: 'CNF' | 'IND'; comment: string; data: Variable[] };
}

export function interfaceList({ settings, statuses, send, receive }: Interface): string[] {
  const QI = { Name: 'QI', Type: 'BOOL', Comment: 'Qualifies the input events' };
  const QO = { Name: 'QO', Type: 'BOOL', Comment: 'Qualifies the output events' };
  const event = (Name: string, Comment: string, data: Variable[]): string[] =>
    tag(
      'Event',
      { Name, Type: 'Event', Comment },
      data.map((variable) => tag('With', { Var: variable.Name })),
    );
  return tag('InterfaceList', {}, [
    list('EventInputs', [
      event('INIT', 'Connects if QI is true, and disconnects if not', [QI, ...settings]),
      ...(send ? [event(send.event, send.comment, [QI, ...send.data])] : []),
    ]),
    list('EventOutputs', [
      event('INITO', 'INIT is done', [QO, ...statuses]),
      event(receive.event, receive.comment, [QO, ...statuses, ...receive.data]),
    ]),
    declarations('InputVars', [QI, ...settings, ...(send?.data ?? [])]),
    declarations('OutputVars', [QO, ...statuses, ...receive.data]),
  ]);
}
