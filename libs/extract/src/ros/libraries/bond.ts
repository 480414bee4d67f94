import { text } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';

export const bond: Library = {
  rows: [],
  constants: { DISABLE_HEARTBEAT_TIMEOUT_PARAM: () => text('/bond_disable_heartbeat_timeout') },
};
