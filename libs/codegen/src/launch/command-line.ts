import type { RosVersion, Template } from '@roscatalog/models';
import type { Context } from '../generator.ts';
import { joined } from '../plan/holes.ts';
import { fixedText, type PlannedNode } from '../plan/plan.ts';
import { shell } from '../quote/shell.ts';

/** A node's `args` as one attribute of an XML file, which launch splits as a shell would. */
export function commandLine({ id, args }: PlannedNode, { warn }: Context, ros: RosVersion = 2): Template {
  // roslaunch runs any $(…), and takes an expression only as a whole attribute.
  const isSayable = (part: Template[number]): boolean =>
    typeof part === 'string'
      ? !/\p{C}/u.test(part) && (ros === 2 || !part.includes('$('))
      : ros === 2 || ['var', 'env', 'find-pkg-share'].includes(part.name);
  if (!args.every((word) => fixedText(word) !== '' && word.every(isSayable))) {
    warn(`${id}'s command line is left out, because an XML launch file cannot hold one of its words`);
    return [];
  }
  return joined(
    args.flatMap((word, index) => [
      index === 0 ? '' : ' ',
      ...word.map((part) => (typeof part === 'string' ? shell(part) : part)),
    ]),
  );
}
