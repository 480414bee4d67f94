import type { Library } from '../library.ts';

const SERVERS = 'actionlib.SimpleActionServer actionlib.ActionServer';
const CLIENTS = 'actionlib.SimpleActionClient actionlib.ActionClient';

export const actionlib: Library[] = [
  {
    ros: 1,
    language: 'cpp',
    rows: [
      { calls: SERVERS, takes: '...name', ports: [['actionservers', '{name}']] },
      { calls: CLIENTS, takes: '...name', ports: [['actionclients', '{name}']] },
    ],
  },
  {
    ros: 1,
    language: 'python',
    rows: [
      { calls: SERVERS, takes: 'name=ns type=ActionSpec', ports: [['actionservers', '{name}']] },
      { calls: CLIENTS, takes: 'name=ns type=ActionSpec', ports: [['actionclients', '{name}']] },
    ],
  },
];
