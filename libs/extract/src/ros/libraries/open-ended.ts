import { noteUnread } from '../handed-out.ts';
import type { Library, Use } from '../library.ts';
import { loadPlugin, shortName } from '../loads.ts';

function listParameters({ handle, callee, call }: Use): undefined {
  noteUnread(handle().node, `the node lists its parameters with ${callee}`, call.site);
}

/** Calls after which a node has whatever its configuration asks for: pluginlib's, and those that list parameters. */
export const openEnded: Library = {
  rows: [
    {
      calls: '*:createInstance *:createSharedInstance *:createUniqueInstance *:createUnmanagedInstance',
      takes: 'name',
      does: loadPlugin,
    },
    { calls: 'pluginlib.ClassLoader:getName', takes: 'name', gives: shortName },
    {
      calls: '*:get_parameter_overrides rospy.get_param_names',
      does: listParameters,
    },
  ],
};
