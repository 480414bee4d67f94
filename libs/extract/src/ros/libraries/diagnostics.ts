import { isNumeric } from '../../evaluate/inspect.ts';
import { UNKNOWN, bool, external, float, text } from '../../evaluate/values.ts';
import type { Library, PortRow, Use } from '../library.ts';
import { nameOf } from '../names.ts';
import { RANKS, noteParameter } from '../parameters.ts';
import { makePort } from '../ports.ts';

const UPDATER = 'diagnostic_updater.Updater';
const DIAGNOSTICS: PortRow = [
  'publishers',
  '/diagnostics',
  'diagnostic_msgs/msg/DiagnosticArray',
  { depth: 1 },
];
const SELF_TEST = 'diagnostic_msgs/srv/SelfTest';

/** The period follows the node, or the node's interfaces. A declaration of the node's own comes first. */
function declareParameters(use: Use): undefined {
  const { call, process } = use;
  const given = call.named?.get('period') ?? call.args.slice(1).find((arg) => !process.handleOf(arg));
  const period = !given ? float(1) : isNumeric(given) ? given : UNKNOWN;
  const rank = RANKS.generated;
  noteParameter(use, { name: text('diagnostic_updater.period'), type: 'Double', value: period, rank });
  noteParameter(use, { name: text('diagnostic_updater.use_fqn'), type: 'Boolean', value: bool(false), rank });
}

export const diagnostics: Library[] = [
  {
    // The Python package passes on the type that it imports.
    constants: {
      'diagnostic_updater.DiagnosticArray': () => external('diagnostic_msgs.msg.DiagnosticArray'),
    },
    rows: [],
  },
  {
    ros: 1,
    rows: [
      { calls: UPDATER, ports: [DIAGNOSTICS] },
      { calls: 'self_test.TestRunner', ports: [['serviceservers', '~/self_test', SELF_TEST]] },
    ],
  },
  {
    ros: 2,
    rows: [
      { calls: UPDATER, ports: [DIAGNOSTICS], does: declareParameters },
      {
        calls: 'self_test.TestRunner',
        does: (use) =>
          void makePort({ ...use, args: { name: nameOf(use.handle()) } }, [
            'serviceservers',
            '{name}/self_test',
            SELF_TEST,
          ]),
      },
    ],
  },
];
