import type { Command } from '../state.ts';
import { DEFINITION_COMMANDS } from './definitions.ts';
import { FILE_COMMANDS } from './files.ts';
import { INSTALL_COMMANDS } from './install.ts';
import { list } from './list.ts';
import { PROPERTY_COMMANDS } from './properties.ts';
import { registerNode, registerNodes, ROS_COMMANDS } from './ros.ts';
import { string } from './string.ts';
import { addTarget, TARGET_COMMANDS } from './targets.ts';
import { VARIABLE_COMMANDS } from './variables.ts';

/** The commands that matter, other than those that direct the flow. A repository cannot redefine them. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    list,
    string,
    ...VARIABLE_COMMANDS,
    ...FILE_COMMANDS,
    ...TARGET_COMMANDS,
    ...PROPERTY_COMMANDS,
    ...DEFINITION_COMMANDS,
    ...INSTALL_COMMANDS,
    ...ROS_COMMANDS,
  }),
);

/** Macros from outside the repository, known by the way that they are named after what they wrap. */
const CONVENTIONS: [RegExp, Command][] = [
  [/_(executable|binary)$/, addTarget('executable')],
  [/_add_library$/, addTarget('library')],
  [/_register_node$/, registerNode],
  [/_register_nodes$/, registerNodes],
  [/nodelet/, (args, { wrappings }) => wrappings.push({ args })],
];

export function guessCommand(name: string): Command | undefined {
  return CONVENTIONS.find(([pattern]) => pattern.test(name))?.[1];
}
