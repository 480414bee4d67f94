import { subjectsIn, type Subject } from '@roscatalog/models';
import { provenanceOf, stemOf, type Context, type GeneratedFile, type Generator } from '../generator.ts';
import { msg } from '../msg.ts';
import type { Layout } from './layout.ts';
import { planNode } from '../plan/plan-node.ts';
import { planSystem } from '../plan/plan-system.ts';
import type { Plan } from '../plan/plan.ts';
import { writeRos1Launch } from './ros1.ts';
import { writeRos2XmlLaunch } from './ros2-xml.ts';
import { writeRos2Launch } from './ros2.ts';

export const launch: Generator = {
  purpose: 'a launch file for each node and system; for a package with only messages, their text',
  startsSystem: true,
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
  return writeLaunch(plan, { stem: stemOf(subject), provenance: provenanceOf(subject) }, context);
}

/** The launch file, and then its parameter files. */
export function writeLaunch(plan: Plan, layout: Layout, context: Context): GeneratedFile[] {
  if (plan.ros === 1) return writeRos1Launch(plan, layout, context);
  return (context.launchFormat === 'xml' ? writeRos2XmlLaunch : writeRos2Launch)(plan, layout, context);
}
