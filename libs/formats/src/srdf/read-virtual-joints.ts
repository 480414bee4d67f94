import { readXml } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';

export interface VirtualJoint {
  parent: string;
  child: string;
}

/** The joints that tie a robot to the world in an SRDF file. Undefined if it is not valid, or xacro has a say. */
export function readVirtualJoints(text: string): VirtualJoint[] | undefined {
  const source = new SourceText('robot.srdf', text);
  const elements = source.attempt(() => readXml(source))?.children;
  if (!elements || elements.some(({ name }) => name.startsWith('xacro:'))) return undefined;
  const joints = elements
    .filter(({ name }) => name === 'virtual_joint')
    .map(({ attributes }) => ({ parent: attributes.parent_frame ?? '', child: attributes.child_link ?? '' }));
  return joints.every(({ parent, child }) => /^[^$]+$/.test(parent) && /^[^$]+$/.test(child))
    ? joints
    : undefined;
}
