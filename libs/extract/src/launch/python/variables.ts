import { DISTRO_VARIABLE, substitution } from '@roscatalog/models';
import { dictionaryOf } from '../../evaluate/collections.ts';
import {
  UNKNOWN,
  instanceOf,
  list,
  text,
  type Cell,
  type Dictionary,
  type Value,
} from '../../evaluate/values.ts';
import type { Run } from './run.ts';
import { templateOf } from './substitutions.ts';

type Entry = { key: Value; cell: Cell };

/** `context.launch_configurations`, which tells the run what is read from it and written to it. */
export function variablesOf(run: Run): Dictionary {
  const names = [...run.variables.keys()].filter((name) => name !== DISTRO_VARIABLE);
  const map = dictionaryOf(names.map((name) => list([text(name)])));
  run.machine.tick(map.entries.size >> 2);
  return { ...map, entries: new Entries(map, run) };
}

/** Each entry stands for a variable, also one that the code adds. */
class Entries extends Map<string, Entry> {
  constructor(
    { entries }: Dictionary,
    private readonly run: Run,
  ) {
    super();
    for (const [id, entry] of entries) this.set(id, entry);
  }

  override set(id: string, entry: Entry): this {
    const { run } = this;
    const name = templateOf(entry.key, run);
    entry.cell = {
      get value() {
        return run.variables.has(name) ? run.perform(substitution('var', name)) : undefined;
      },
      set value(value) {
        const call = { args: [entry.key, value ?? UNKNOWN], site: run.start };
        run.executed.push(run.objects.add(instanceOf(), 'SetLaunchConfiguration', call));
        run.set(name, templateOf(value ?? UNKNOWN, run));
      },
    };
    return super.set(id, entry);
  }
}
