import type { Library, Row } from '../library.ts';
import { makePort } from '../ports.ts';
import { preset } from './qos-profiles.ts';

const defaults: Row['defaults'] = { qos: () => preset('default') };

const subscriber = (takes: string): Row => ({
  calls: 'message_filters.Subscriber message_filters.Subscriber:subscribe',
  takes,
  // A filter with an empty name is fed by hand.
  does(use) {
    const { name } = use.args;
    if (name?.kind !== 'text' || name.value || name.from) makePort(use, ['subscribers', '{name}']);
    return undefined;
  },
});

export const messageFilters: Library[] = [
  { language: 'cpp', ros: 1, rows: [subscriber('node name qos')] },
  { language: 'cpp', ros: 2, rows: [{ ...subscriber('node name qos'), defaults }] },
  { language: 'python', ros: 1, rows: [subscriber('name type=data_class _ _ qos=queue_size')] },
  {
    language: 'python',
    ros: 2,
    rows: [{ ...subscriber('node type=msg_type name=topic qos=qos_profile'), defaults }],
  },
];
