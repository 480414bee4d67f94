import { setImmediate } from 'node:timers/promises';

/** Turns of the event loop in which a message that has come is read, decoded and answered. */
const TURNS_OF_A_MESSAGE = 8;

/** Lets the editor's next message go before work that would hold it up. */
export async function giveWay(): Promise<void> {
  for (let turn = 0; turn < TURNS_OF_A_MESSAGE; turn++) await setImmediate();
}
