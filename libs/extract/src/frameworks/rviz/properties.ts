import { fieldCell, fieldOf, soften, truthOf } from '../../evaluate/inspect.ts';
import { UNKNOWN } from '../../evaluate/values.ts';
import type { Library } from '../../ros/library.ts';

const PROPERTIES = ['StringProperty', 'RosTopicProperty'];
const GETTERS = ['getString', 'getStdString', 'getTopic', 'getTopicStd'];

/** A property has its default until RViz's configuration changes it. An empty one is meant to be filled in. */
export function propertiesIn(namespace: string): Library {
  const classes = PROPERTIES.map((name) => `${namespace}.${name}`);
  return {
    isStandIn: true,
    rows: [
      {
        calls: classes.join(' '),
        takes: '_ value',
        gives({ receiver, args: { value = UNKNOWN } }) {
          if (receiver?.kind === 'object' && truthOf(value))
            fieldCell(receiver, 'value').value = soften(value);
          return receiver;
        },
      },
      {
        calls: classes.flatMap((each) => GETTERS.map((getter) => `${each}:${getter}`)).join(' '),
        gives: ({ receiver }) => fieldOf(receiver, 'value'),
      },
    ],
  };
}
