import type { Value } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';

function labelOf(port: Value | undefined): Value | undefined {
  return port?.kind === 'unknown' && port.label?.kind !== 'float' ? port.label : undefined;
}

/** A port can be asked for its name, from which code makes the names of others. */
export const portNames: Library = {
  rows: [
    {
      calls: '*:get_topic_name *:get_service_name *:getTopic *:getService',
      when: ({ receiver }) => labelOf(receiver) !== undefined,
      gives: ({ receiver }) => labelOf(receiver),
    },
  ],
  attribute: (owner, name) => (/^(topic|topic_name|srv_name)$/.test(name) ? labelOf(owner) : undefined),
};
