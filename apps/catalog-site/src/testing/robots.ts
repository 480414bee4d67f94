import type { Entry, System } from '@roscatalog/models';
import { ATTACK } from './entries.ts';

const go = { arguments: ['room'], code: 'print(room)' };

export const SCOUT: System = {
  attributes: { radius: { value: 18, unit: 'cm' } },
  simpleActions: { go, open: { code: ATTACK, description: ATTACK } },
  setup: `import time # ${ATTACK}`,
  publishedData: { charge: { topic: 'battery', field: 'data', unit: '%' } },
};

export const YARD: Entry = {
  format: 1,
  name: 'yard',
  version: '2.0.0',
  ros: 2,
  artifacts: { battery: { script: `print("${ATTACK}")` } },
  systems: {
    porter: { attributes: { radius: { value: 1, unit: 'm' } }, simpleActions: { go } },
    scout: SCOUT,
  },
  tasks: {
    deliver: {
      parts: {
        carry: { steps: [{ action: 'go', arguments: [ATTACK], after: ['opened'] }] },
        open: { steps: [{ action: 'open', id: 'opened' }] },
      },
    },
    inspect: {
      requires: { radius: { max: 30, unit: 'cm' } },
      steps: [{ action: 'go', arguments: ['cellar'] }],
    },
  },
};
