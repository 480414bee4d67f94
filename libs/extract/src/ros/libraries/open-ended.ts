import type { Library, Use } from '../library.ts';

function markPartial({ handle }: Use): undefined {
  handle().node.isPartial = true;
}

/** Calls after which a node has whatever its configuration asks for: pluginlib's, and those that list parameters. */
export const openEnded: Library = {
  rows: [
    {
      calls: '*:createInstance *:createSharedInstance *:createUniqueInstance *:createUnmanagedInstance',
      does: markPartial,
    },
    {
      calls: '?:list_parameters ?:get_parameters_by_prefix *:get_parameter_overrides rospy.get_param_names',
      does: markPartial,
    },
  ],
};
