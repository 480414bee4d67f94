import { expandName, own } from '@roscatalog/models';
import type { Section, Topic } from '../plan.ts';
import type { Bridge } from './bridge.ts';
import { now } from './history.ts';
import { drawSource, type Drawn } from './source.ts';
import { createLanes, parseStatus, type Told } from './status.ts';

/** Brings what a node publishes to its plots and lanes. */
export class Feed {
  readonly sources: Drawn[];
  readonly formulas = createLanes();
  readonly machines: ReturnType<typeof createLanes>;
  #node = { name: '', namespace: '/' };
  #stops: (() => void)[] = [];
  #status: { told: Told; time: number } | undefined;

  constructor(
    private readonly section: Section,
    private readonly bridge: Bridge,
  ) {
    this.sources = section.sources.map(drawSource);
    this.machines = createLanes(section.machines);
    bridge.watch(() => {
      this.#forget();
    });
  }

  get isTold(): boolean {
    return this.#status !== undefined;
  }

  /** With its fully qualified name. */
  placed(topic: Topic): Topic {
    return { ...topic, name: expandName(topic.name, this.#node) };
  }

  /** Listens to this node in place of the last. Of the bulky sources it takes those that are `wanted`. */
  follow(node: { name: string; namespace: string } | undefined, wanted: ReadonlySet<Drawn>): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#forget();
    if (!node) return;
    this.#node = node;
    const listen = (topic: Topic, listener: (message: unknown) => void): void => {
      this.#stops.push(this.bridge.subscribe(this.placed(topic), this.section.ros, listener));
    };
    if (this.section.status)
      listen(this.section.status.topic, (message) => {
        const told = parseStatus(message);
        if (told) this.#tell(told);
      });
    for (const drawn of this.sources) {
      const { topic, value, isBulky } = drawn.source;
      if (!topic || (isBulky && !wanted.has(drawn))) continue;
      listen(topic, (message) => {
        if (value === undefined || own(this.#status?.told.values, value) === undefined)
          drawn.addMessage(message);
      });
    }
  }

  /** A node that has fallen silent must not seem to stay in its last state. */
  expire(): void {
    if (this.#status && now() - this.#status.time > (this.section.status?.patience ?? 0))
      this.#tell(undefined);
  }

  #tell(told: Told | undefined): void {
    for (const { source, addValue } of this.sources) {
      if (source.value === undefined) continue;
      const value = own(told?.values, source.value);
      if (value !== undefined || own(this.#status?.told.values, source.value) !== undefined) addValue(value);
    }
    this.#status = told && { told, time: now() };
    this.formulas.add(told?.formulas);
    this.machines.add(told?.machines);
  }

  #forget(): void {
    this.#tell(undefined);
    for (const { addMessage } of this.sources) addMessage(undefined);
  }
}
