import { subjectsIn, type Subject } from '@roscatalog/models';
import { provenanceOf, stemOf, type Context, type GeneratedFile, type Generator } from '../generator.ts';
import { msg } from '../msg.ts';
import { planNode } from './plan-node.ts';
import { planSystem } from './plan.ts';
import { writeRos1Launch } from './ros1.ts';
import { writeRos2Launch } from './ros2.ts';

export const launch: Generator = {
  purpose: 'a launch file for each node and system; for a package with only messages, their text',
  generate(subject, context) {
    const files = (subject.kind === 'package' ? subjectsIn(subject.entry) : [subject]).flatMap((each) =>
      launchFiles(each, context),
    );
    return files.length > 0 ? files : msg.generate(subject, context);
  },
};

function launchFiles(subject: Subject, context: Context): GeneratedFile[] {
  if (subject.kind !== 'node' && subject.kind !== 'system') return [];
  const plan = subject.kind === 'node' ? planNode(subject, context) : planSystem(subject, context);
  const write = subject.entry.ros === 1 ? writeRos1Launch : writeRos2Launch;
  return write(plan, stemOf(subject), provenanceOf(subject), context);
}
