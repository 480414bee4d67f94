import { parseDouble, parseInteger, type Value } from '../../value.ts';
import type { ProgramRow } from '../program-row.ts';
import { transformParameters } from './static-transform.ts';

type Parse = (word: string) => Value | undefined;

/** Gives each word to the parameter at its place. Those that are not texts say how they are read. */
function inOrder(...places: (string | [name: string, parse: Parse])[]): ProgramRow['parameters'] & object {
  return (words) =>
    Object.fromEntries(
      places.slice(0, words.length).map((place, index) => {
        const word = words[index] ?? '';
        return typeof place === 'string' ? [place, word] : [place[0], place[1](word) ?? '*'];
      }),
    );
}

const byMessages = inOrder('throttle_type', 'input_topic', ['msgs_per_sec', parseDouble], 'output_topic');
const byBytes = inOrder(
  'throttle_type',
  'input_topic',
  ['bytes_per_sec', parseInteger],
  ['window', parseDouble],
  'output_topic',
);

export const ROS_TOOL_PROGRAMS: ProgramRow[] = [
  { programs: ['tf2_ros/static_transform_publisher'], parameters: transformParameters },
  { programs: ['topic_tools/relay'], parameters: inOrder('input_topic', 'output_topic') },
  {
    programs: ['topic_tools/throttle'],
    parameters: (words) => (words[0] === 'bytes' ? byBytes : byMessages)(words),
  },
  {
    programs: ['topic_tools/drop'],
    parameters: inOrder('input_topic', ['X', parseInteger], ['Y', parseInteger], 'output_topic'),
  },
  {
    programs: ['topic_tools/delay'],
    parameters: inOrder('input_topic', ['delay', parseDouble], 'output_topic'),
  },
  {
    programs: ['topic_tools/mux'],
    parameters: ([output, ...inputs]) =>
      inputs.length > 0 ? { output_topic: output, input_topics: inputs } : {},
  },
];
