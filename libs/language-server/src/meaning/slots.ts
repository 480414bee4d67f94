import { pathsLike, type Mark } from '../syntax/mark.ts';
import { PARAMETER_SLOTS } from './parameters.ts';
import { PART_SLOTS } from './parts.ts';
import { PORT_SLOTS } from './ports.ts';
import type { Slot } from './scene.ts';
import { TYPE_SLOTS } from './types.ts';

/** Completion, hover and definitions all work from this table. To serve a new key, add a row. */
const SLOTS = [...TYPE_SLOTS, ...PART_SLOTS, ...PORT_SLOTS, ...PARAMETER_SLOTS].map((slot) => ({
  slot,
  fits: pathsLike(slot.pattern),
}));

export function slotOf({ path, role }: Mark): Slot | undefined {
  return SLOTS.find(({ slot, fits }) => (slot.role === 'key') === (role === 'key') && fits(path))?.slot;
}
