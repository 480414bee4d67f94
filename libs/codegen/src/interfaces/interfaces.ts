import { hasAny } from '@roscatalog/models';
import { provenanceOf, type Generator } from '../generator.ts';
import { writeBuild } from '../node/build/write-build.ts';
import { planInterfaces } from './plan-interfaces.ts';

export const interfaces: Generator = {
  purpose: 'a package that builds the messages, services and actions',
  generate({ entry }, context) {
    if (![entry.msgs, entry.srvs, entry.actions].some((section) => hasAny(section))) return [];
    return writeBuild(
      {
        entry,
        interfaces: planInterfaces(entry, context, 'types'),
        provenance: provenanceOf({ kind: 'package', entry }),
        buildType: entry.ros === 1 ? 'catkin' : 'ament_cmake',
        nodes: [],
        dependencies: [],
      },
      context,
    );
  },
};
