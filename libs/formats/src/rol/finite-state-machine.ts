import type { Transition } from '@roscatalog/models';
import type { Fragment, MiniLanguage } from './mini-languages.ts';

const HEAD = /^\s*name\s*:\s*(\w+)\s+initial\s*:\s*(\w+)\s*/;
/** Its last state is only looked at, as the next link of a chain starts from there. */
const LINK = /\(\s*(\w+)\s*\)\s*-\s*(\w+)\s*->\s*(?=\(\s*(\w+)\s*\))(?:\([^)]*\)\s*(?![\s-]))?/y;

/** `name: door  initial: shut  (shut) -open-> (ajar) -close-> (shut)` */
export const finiteStateMachine: MiniLanguage = {
  name: 'FiniteStateMachine',
  read({ text: written, at }) {
    const text = written.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
    const fault = (start: number, message: string, hint: string): Fragment => ({
      findings: [{ rule: 'syntax', severity: 'error', message, hint, at: at(start, text.length) }],
    });
    const [head, name = '', initial = ''] = HEAD.exec(text) ?? [];
    if (!head)
      return fault(
        Math.max(0, text.search(/\S/)),
        'a machine starts with its name and initial state',
        'write name: door, and then initial: shut',
      );
    const [transitions, places]: [Transition[], Fragment['places']] = [[], []];
    for (let start = head.length; start < text.length; start = LINK.lastIndex) {
      LINK.lastIndex = start;
      const [link, from = '', event = '', to = ''] = LINK.exec(text) ?? [];
      if (!link) return fault(start, 'expected a transition', 'write it like this: (shut) -open-> (ajar)');
      places.push([
        ['artifact', 'machines', name, 'transitions', transitions.length],
        at(start, start + link.trimEnd().length),
      ]);
      transitions.push({ from, event, to });
    }
    return { artifact: { machines: { [name]: { initial, transitions } } }, places };
  },
};
