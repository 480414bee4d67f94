/** The least time between two looks at the disk, in milliseconds, and how many times longer than a look it is. */
const INTERVAL = 1000;
const IDLE_FACTOR = 50;

/** Not every editor reports what other programs do to files, such as `catalog add` and `git pull`. */
export function keepLooking(look: () => void, delay = INTERVAL): void {
  setTimeout(() => {
    const start = performance.now();
    look();
    keepLooking(look, Math.max(INTERVAL, (performance.now() - start) * IDLE_FACTOR));
  }, delay).unref();
}
