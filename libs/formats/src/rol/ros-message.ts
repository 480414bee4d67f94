import type { Location, Message, Path } from '@roscatalog/models';
import { readMsg } from '../msg/read-msg.ts';
import type { MiniLanguage } from './mini-languages.ts';

/** `name: Dock`, and then the lines of a .msg file. */
export const rosMessage: MiniLanguage = {
  name: 'ROSMessage',
  read({ text, package: pkg, at }) {
    const [head, name] = /^\s*name\s*:\s*(\w+)/.exec(text) ?? [];
    const start = at(0);
    if (!head || !name)
      return {
        findings: [
          {
            rule: 'syntax',
            severity: 'error',
            message: 'a message starts with its name',
            hint: 'write name: Dock',
            at: start,
          },
        ],
      };
    // What comes before it is left blank, so that its lines and columns are those of the file.
    const padded =
      '\n'.repeat(start.line - 1) +
      ' '.repeat(start.column - 1) +
      head.replace(/./g, ' ') +
      text.slice(head.length);
    const { model, places, findings } = readMsg(padded, start.file, 'msg', { package: pkg, ros: 1 });
    const paths = (['fields', 'constants'] as const).flatMap((list) =>
      (model.message?.[list] ?? []).flatMap((_, index) => [
        ['message', list, index],
        ['message', list, index, 'type'],
      ]),
    );
    return {
      msgs: { [name]: model as Message },
      places: paths.map((path): [Path, Location] => [['msgs', name, ...path], places.find(path) ?? start]),
      findings,
    };
  },
};
