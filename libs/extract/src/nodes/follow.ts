import { LIMITS } from '@roscatalog/models';
import { Machine, OutOfSteps } from '../evaluate/machine.ts';
import type { Sources } from '../evaluate/sources.ts';
import { Trace } from '../evaluate/trace.ts';
import type { Instance, Site } from '../evaluate/values.ts';
import { noteUnread } from '../ros/handed-out.ts';
import type { Process } from '../ros/process.ts';

/** Where a program starts, and what the trace calls it. */
export type EntryPoint = Site & { name?: string };

/** What ROS calls on a node after it is made, in order. */
const HOOKS = ['onInit', 'on_configure', 'on_activate'];

/** How often callbacks may lead to further objects with callbacks of their own. */
const MAX_ROUNDS = 8;

/** A machine for one program, with a trace if the sources have a listener for it. */
export function machineFor(entry: Site, sources: Sources): Machine {
  const machine = new Machine();
  machine.trace = sources.onTrace && new Trace(entry);
  return machine;
}

/**
 * Follows a program: from `start`, through its lifecycle, and then into all that may be called later. `start` has
 * taken the objects that it adds to `hosted` through their lifecycle itself.
 */
export function follow(
  process: Process,
  start: (hosted: Set<Instance>) => void,
  entry: EntryPoint,
  sources: Sources,
): void {
  const { machine } = process;
  const hosted = new Set<Instance>();
  const limit = withinLimits(entry, sources, () => {
    start(hosted);
    let done = 0;
    for (let round = 0; round < MAX_ROUNDS && (round === 0 || done < machine.objects.length); round++) {
      const objects = machine.objects
        .slice(done)
        .filter((each) => each.externals.length > 0 || hosted.has(each));
      done = machine.objects.length;
      for (const object of objects) if (!hosted.has(object)) runHooks(object);
      machine.runCallbacks();
      // A base class from outside may call any method that overrides one of its own.
      process.sweptObjects = done;
      machine.defer(objects.flatMap((object) => object.class?.methodsOf(object) ?? []));
      machine.runCallbacks();
      process.sweptObjects = undefined;
    }
  });
  if (limit) machine.trace?.stop(limit);
  for (const node of limit ? process.nodes : [])
    noteUnread(node, 'the code is too large to be followed to its end', entry);
  if (machine.trace) {
    const { name = entry.path, path, line } = entry;
    sources.onTrace?.({ name, site: { path, line }, steps: machine.steps, events: machine.trace.events });
  }
  for (const site of machine.endlessCalls)
    sources.warn(
      site,
      'this call recurses without end, and is followed only once',
      'give the function a way to return',
    );
}

function runHooks(object: Instance): void {
  const methods = object.class?.methodsOf(object) ?? [];
  for (const hook of HOOKS) methods.find(({ name }) => name === hook)?.run();
}

/** What was found before a limit is reached stands. Says which limit it was. */
export function withinLimits(
  entry: Site,
  sources: Sources,
  run: () => void,
): 'stepLimit' | 'tooLarge' | undefined {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof OutOfSteps)
      sources.warn(entry, `this program is followed for only its first ${LIMITS.evaluationSteps} steps`);
    else if (error instanceof RangeError)
      sources.warn(entry, 'this program is too large or too deeply nested to be followed to its end');
    else throw error;
    return error instanceof OutOfSteps ? 'stepLimit' : 'tooLarge';
  }
}
