import { external } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';

export const diagnostics: Library[] = [
  {
    // The Python package passes on the type that it imports.
    constants: {
      'diagnostic_updater.DiagnosticArray': () => external('diagnostic_msgs.msg.DiagnosticArray'),
    },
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
