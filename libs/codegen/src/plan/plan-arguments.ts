import {
  asText,
  literally,
  mapValues,
  own,
  type Arguments,
  type RosVersion,
  type System,
} from '@roscatalog/models';
import { survivesAttribute } from '../quote/roslaunch-xml.ts';
import { bindInOrder } from './bind-arguments.ts';
import type { Holes, Knowledge } from './holes.ts';
import { fixedText, type PlannedArgument } from './plan.ts';
import { isWritable } from './writable.ts';

/** Launch keeps its own state among the arguments, under these names. */
const RESERVED = ['ros_namespace', 'ros_remaps', 'global_params'];

interface Declaring extends Omit<Knowledge, 'values'> {
  holes: Holes;
  ros: RosVersion;
  /** Values from the command line, which are filled in. */
  given: Arguments;
  defaults: Arguments;
}

/** The arguments that the launch file declares, and the value of every argument: for those, a marker. */
export function planArguments(
  system: System,
  how: Declaring,
): { declared: PlannedArgument[]; values: Arguments } {
  const { holes, ros, fixed, defaults } = how;
  const declared: PlannedArgument[] = [];
  const canDeclare = (name: string): boolean =>
    /^[A-Za-z_][\w-]*$/.test(name) && !RESERVED.includes(name) && !fixed.has(name);
  const declare = (name: string, value: PlannedArgument['default']): string => {
    const { description, choices = [] } = own(system.arguments, name) ?? {};
    const isAllowed = value === undefined || choices.includes(fixedText(value) ?? '');
    const isListed = choices.length > 0 && isAllowed && choices.every(survivesAttribute);
    declared.push({ name, default: value, description, choices: isListed ? choices : undefined });
    return holes.markerOf('var', name);
  };
  const required = Object.entries(system.arguments ?? {})
    .filter(([name, argument]) => argument.default === undefined && !how.given.has(name) && canDeclare(name))
    .map(([name]) => [name, declare(name, undefined)] as const);
  const asTexts = mapValues(system.arguments ?? {}, ({ default: value }, name) => ({
    default:
      value === undefined || typeof value === 'string' || !canDeclare(name)
        ? value
        : literally(asText(value)),
  }));
  const values = bindInOrder(
    { arguments: asTexts },
    new Map([...how.given, ...required]),
    (name, text, soFar) => {
      // What is declared may not depend on what is assumed of a condition.
      const value = holes.templateOf(holes.valueOf(text, { fixed, assumed: new Map(), values: soFar }));
      return canDeclare(name) && isWritable(value, ros, defaults) && survivesAttribute(fixedText(value) ?? '')
        ? declare(name, value)
        : holes.valueOf(text, { ...how, values: soFar });
    },
  );
  return { declared, values };
}
