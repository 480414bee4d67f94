import { substitution } from '@roscatalog/models';
import { itemsOf, pairsOf } from '../../evaluate/collections.ts';
import { truthOf } from '../../evaluate/inspect.ts';
import { UNKNOWN, list, text, type Call, type List, type Value } from '../../evaluate/values.ts';
import type { Implementation } from '../../launch/python/files.ts';
import { argumentOf, isHumble, makerAt } from '../../launch/python/library-objects.ts';
import type { Run } from '../../launch/python/run.ts';
import { symbol, tested } from '../../launch/python/symbols.ts';

// controller_manager.launch_utils, whose functions each give a launch description with one spawner.

const UNLOADS = substitution('if', substitution('var', 'unload_on_kill'), '--unload-on-kill', '');

/** What may follow the known items stands as one unknown word. */
function allOf({ items, isOpen }: List): Value[] {
  return isOpen ? [...items, UNKNOWN] : items;
}

const itemsIn = (value: Value | undefined): Value[] => (value ? allOf(itemsOf(value)) : []);

/** In Humble an unused `controller_type` stands second. */
function laterArgument(call: Call, name: string, position: number, run: Run): Value | undefined {
  return argumentOf(call, name, position + Number(call.args.length > 1 && isHumble(run)));
}

function spawning(names: Value[], files: Value[], extra: Value | undefined, call: Call, run: Run): Value {
  const make = makerAt(call.site, run);
  const words = [
    ...names,
    text('--controller-manager'),
    make('LaunchConfiguration', { variable_name: 'controller_manager_name' }),
    ...files.flatMap((file) => (truthOf(tested(file, run)) === false ? [] : [text('--param-file'), file])),
    symbol(UNLOADS, 'text', run),
    ...itemsIn(extra),
  ];
  const entities = [
    make('DeclareLaunchArgument', { name: 'controller_manager_name', default_value: 'controller_manager' }),
    make('DeclareLaunchArgument', { name: 'unload_on_kill', default_value: 'false' }),
    make('Node', { package: 'controller_manager', executable: 'spawner', arguments: list(words) }),
  ];
  return make('LaunchDescription', { initial_entities: list(entities) });
}

const MODULE = 'controller_manager.launch_utils';

export const SPAWNER_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  [`${MODULE}.generate_load_controller_launch_description`](call, run) {
    const file = laterArgument(call, 'controller_params_file', 1, run);
    const extra = laterArgument(call, 'extra_spawner_args', 2, run);
    return spawning(
      [argumentOf(call, 'controller_name', 0) ?? UNKNOWN],
      file ? [file] : [],
      extra,
      call,
      run,
    );
  },
  [`${MODULE}.generate_controllers_spawner_launch_description`](call, run) {
    const files = itemsIn(laterArgument(call, 'controller_params_files', 1, run));
    const extra = laterArgument(call, 'extra_spawner_args', 2, run);
    return spawning(itemsIn(argumentOf(call, 'controller_names', 0)), files, extra, call, run);
  },
  [`${MODULE}.generate_controllers_spawner_launch_description_from_dict`](call, run) {
    const table = argumentOf(call, 'controller_info_dict', 0) ?? UNKNOWN;
    const files = (table.kind === 'map' ? pairsOf(table).items : []).flatMap((pair) => {
      const [, given = UNKNOWN] = itemsOf(pair).items;
      return given.kind === 'list' ? allOf(given) : given;
    });
    return spawning(itemsIn(table), files, argumentOf(call, 'extra_spawner_args', 1), call, run);
  },
};
