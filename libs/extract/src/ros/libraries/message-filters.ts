import type { Library, Row } from '../library.ts';

const subscriber = (takes: string): Row => ({
  calls: 'message_filters.Subscriber message_filters.Subscriber:subscribe',
  takes,
  ports: [['subscribers', '{name}']],
});

export const messageFilters: Library[] = [
  { language: 'cpp', rows: [subscriber('node name qos')] },
  { language: 'python', ros: 1, rows: [subscriber('name type=data_class _ _ qos=queue_size')] },
  { language: 'python', ros: 2, rows: [subscriber('node type=msg_type name=topic qos=qos_profile')] },
];
