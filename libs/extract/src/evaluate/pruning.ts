// The numbers at which the evaluator stops following code. docs/evaluator.md explains each kind of pruning, and
// `catalog add --trace` shows where it happens. The limits on untrusted input are `LIMITS`, in libs/models.

/** What a find costs in steps. It keeps a node from having more ports and parameters than could be stored or shown. */
export const STEPS_PER_FIND = 40;

/**
 * How often a function may run without telling anything before calls of it are skipped. One that is given a text
 * may be a lookup that only some names get past, so it has far more tries.
 */
export const IDLE_RUNS = { withNames: 200, without: 4 };

/**
 * On how many objects one method may be run as a callback, with no find on any, before it is left out for the rest. A
 * window with a thousand widgets would otherwise have each of them loaded, saved and drawn.
 */
export const FRUITLESS_OBJECTS = 6;

/** A run of fewer steps is never idle: it is a getter or a setter, which costs little and may carry a value. */
export const CHEAP_STEPS = 12;

/** A run of fewer steps that gives an object is not idle: it is a factory, and the object may hold a name or a QoS. */
export const FACTORY_STEPS = 100;

/**
 * How many runs of one function may be open at once. With a text it may be walking down a nested name, such as
 * `a.b.c`. Without one, a second run would find what the first does. An object that is new to it gets one more.
 * A launch file may walk down nested data, and is followed further while all its conditions are known.
 */
export const RECURSION = { withNames: 3, without: 1, inOneRun: 12 };

/**
 * Steps that a loop may spend without finding anything, before it is cut short. Known items are often names,
 * whereas a loop that counts is usually a calculation.
 */
export const PATIENCE = { overItems: 2000, counting: 200 };

/** Rounds of one loop, even if each finds something. */
export const LOOP_ROUNDS = 1024;

/** A loop over a short text, such as `xyz`, makes names from its letters. One over a longer text is parsing it. */
export const LETTERS = 8;

/** Branches of one `switch`, `match` or chain of `elif`. Each is followed inside the last, on JavaScript's stack. */
export const BRANCHES = 200;

/** Links of a chain such as `a < b < c`, which nest in the same way. */
export const CHAINED_COMPARISONS = 16;

/** A list that is resized beyond this is a buffer, and its items are left unknown. */
export const RESIZED_ITEMS = 256;

/** Aliases of aliases that are followed to find a method's class. It ends a cycle. */
export const ALIAS_DEPTH = 8;
