import { fieldOf, truthOf } from '../../evaluate/inspect.ts';
import { concat } from '../../evaluate/text.ts';
import { UNKNOWN, external, text, type Call, type Callable, type Value } from '../../evaluate/values.ts';
import { declare } from '../../ros/libraries/ros2-parameters.ts';
import type { Library, Use } from '../../ros/library.ts';

const LAYERS = 'nav2_costmap_2d.Layer nav2_costmap_2d.CostmapLayer nav2_costmap_2d.CostmapFilter';
const ofLayers = (method: string): string => LAYERS.replace(/\S+/g, `$&:${method}`);

/** Since Kilted, nav2_util's helpers are in the namespace nav2. */
const helper = (name: string): string => `nav2_util.${name} nav2.${name}`;

function fullName({ receiver, args }: Use): Value {
  return concat(fieldOf(receiver, 'name_') ?? UNKNOWN, text('.'), args.name ?? UNKNOWN);
}

/** MPPI's `getParam(setting, "name", default)`, for the parameters below a namespace. */
function parameterGetter(use: Use): Callable {
  const { namespace = UNKNOWN } = use.args;
  const prefix = truthOf(namespace) === false ? text('') : concat(namespace, text('.'));
  const run = (call?: Call): Value => {
    if (!call) return UNKNOWN;
    const [, name = UNKNOWN, value] = call.args;
    const read = declare({ ...use, call }, { name: concat(prefix, name), value });
    const [setting] = call.cells ?? [];
    if (setting) use.process.machine.assign(setting, read);
    return UNKNOWN;
  };
  return { kind: 'function', name: 'getParam', code: use.call, run };
}

export const nav2Parameters: Library = {
  isStandIn: true,
  rows: [
    {
      calls: `${helper('declare_parameter_if_not_declared')} ${helper('declare_or_get_parameter')}
        *.declare_parameter_if_not_declared nav_2d_utils.searchAndGetParam`,
      takes: '...name value descriptor',
      does: (use) => declare(use, use.args),
    },
    {
      calls: '?:declare_or_get_parameter',
      takes: 'name value descriptor',
      does: (use) => declare(use, use.args),
    },
    { calls: '?:add_parameter', takes: 'name value', does: (use) => declare(use, use.args) },
    {
      calls: helper('get_plugin_type_param'),
      takes: '...name',
      does: (use) =>
        declare(use, {
          name: concat(use.args.name ?? UNKNOWN, text('.plugin')),
          value: external('rclcpp.PARAMETER_STRING'),
        }),
    },
    {
      calls: ofLayers('declareParameter'),
      takes: 'name value',
      does: (use) => declare(use, { ...use.args, name: fullName(use) }),
    },
    { calls: ofLayers('getFullName'), takes: 'name', gives: fullName },
    { calls: ofLayers('getName'), gives: ({ receiver }) => fieldOf(receiver, 'name_') },
    { calls: ofLayers('joinWithParentNamespace'), takes: 'name', gives: ({ args }) => args.name },
    { calls: 'mppi.ParametersHandler', gives: ({ receiver }) => receiver },
    { calls: 'mppi.ParametersHandler:getParamGetter', takes: 'namespace', does: parameterGetter },
  ],
};
