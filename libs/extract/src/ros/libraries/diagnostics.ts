import type { Library } from '../library.ts';

export const diagnostics: Library[] = [
  {
    rows: [
      {
        calls: 'diagnostic_updater.Updater',
        ports: [['publishers', '/diagnostics', 'diagnostic_msgs/msg/DiagnosticArray', { depth: 1 }]],
      },
    ],
  },
  {
    ros: 1,
    rows: [
      {
        calls: 'self_test.TestRunner',
        ports: [['serviceservers', '~/self_test', 'diagnostic_msgs/srv/SelfTest']],
      },
    ],
  },
  {
    ros: 2,
    rows: [
      {
        calls: 'self_test.TestRunner',
        ports: [['serviceservers', 'self_test', 'diagnostic_msgs/srv/SelfTest']],
      },
    ],
  },
];
