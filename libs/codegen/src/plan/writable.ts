import {
  UNKNOWN_TEXT,
  expandWith,
  printTemplate,
  type Arguments,
  type RosVersion,
  type Substitution,
  type Template,
} from '@roscatalog/models';
import { survivesAttribute } from '../quote/roslaunch-xml.ts';
import { fixedText } from './plan.ts';

/** Launch runs an expression as Python, and a model is not trusted. These can only compare and calculate. */
const HARMLESS_TOKEN =
  /'[\w./ :,+-]*'|\.lower\(\)|\b(?:and|or|not|in|if|else|True|False|\d+(?:\.\d+)?)\b|[=!<>]=|\*(?! *\*)|<(?!<)|[ ()[\],>+/-]/g;

export function atDefaults(template: Template, defaults: Arguments): string {
  return expandWith(printTemplate(template), defaults);
}

/** Whether every notation of this version of ROS can say the template, and does no harm by it. */
export function isWritable(template: Template, ros: RosVersion, defaults: Arguments): boolean {
  const isWord = (arg: Template | undefined): boolean => /^\w[\w-]*$/.test(fixedText(arg ?? []) ?? '');
  const isHarmless = (code: Template): boolean => {
    const filled = code.map((part) =>
      typeof part === 'string' ? part : atDefaults([part], defaults).replaceAll(UNKNOWN_TEXT, '0'),
    );
    const skeleton = code.map((part) => (typeof part === 'string' ? part : '0'));
    return (
      code.every(
        (part, index) => typeof part === 'string' || (part.name === 'var' && !filled[index]?.includes("'")),
      ) &&
      [filled, skeleton].every((parts) => parts.join('').replace(HARMLESS_TOKEN, '') === '') &&
      !skeleton.join('').includes('__')
    );
  };
  const canSay = ({ name, args }: Substitution, isWhole: boolean): boolean => {
    if (name === 'var' || name === 'find-pkg-share') return isWord(args[0]);
    if (name === 'env') return /^[\w./:-]*$/.test(fixedText(args[1] ?? []) ?? ' ');
    // roslaunch takes an expression only as a whole attribute.
    if (ros === 1 && !isWhole) return false;
    if (name === 'eval') return isHarmless(args[0] ?? []);
    const isOperand = ([only, more]: Template): boolean =>
      more === undefined && (typeof only === 'string' ? isWord([only]) : !!only && canSay(only, true));
    return (
      ['not', 'and', 'or'].includes(name) && args.length === (name === 'not' ? 1 : 2) && args.every(isOperand)
    );
  };
  if (fixedText(template) !== undefined) return true;
  return template.every((part) =>
    typeof part === 'string'
      ? !/\\$|\p{C}/u.test(part) && (ros === 2 || survivesAttribute(`.${part}.`))
      : canSay(part, template.length === 1),
  );
}
