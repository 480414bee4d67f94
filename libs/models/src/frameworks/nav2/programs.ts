import type { ProgramRow } from '../program-row.ts';
import { TREE_NODE_BASE, treePorts } from './behaviour-trees.ts';

export const NAV2_PROGRAMS: ProgramRow[] = [
  {
    programs: ['nav2_bt_navigator/bt_navigator', 'nav2_bt_navigator/nav2_bt_navigator::BtNavigator'],
    makes: treePorts,
    loads: TREE_NODE_BASE,
  },
  { programs: ['nav2_map_server/map_saver_cli', 'nav2_util/lifecycle_bringup'], exits: () => true },
];
