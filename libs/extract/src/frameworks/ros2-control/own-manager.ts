import { hasTextType } from '../../evaluate/inspect.ts';
import { text } from '../../evaluate/values.ts';
import { noteUnread } from '../../ros/handed-out.ts';
import { makeNode } from '../../ros/libraries/ros2-nodes.ts';
import type { Row } from '../../ros/library.ts';

/** A robot's driver may have a program of its own around the manager. */
export const ownManager: Row = {
  calls: 'controller_manager.ControllerManager',
  does(use) {
    const { call, process } = use;
    // One constructor takes a URDF and a flag before the name.
    const afterFlag = call.args.slice(call.args.findIndex(({ kind }) => kind === 'bool') + 1);
    const [name = text('controller_manager'), namespace] = afterFlag.filter(hasTextType);
    const self = makeNode({ ...use, args: { name, namespace } });
    noteUnread(
      process.handleAmong([self], call.site).node,
      'the node is a controller_manager::ControllerManager',
      call.site,
    );
    return self;
  },
};
