import { Ros, Topic as RosTopic } from 'roslib';
import type { RosVersion } from '@roscatalog/models';
import type { Topic } from '../plan.ts';

export type State = 'connecting' | 'connected' | 'disconnected' | 'invalid';

/** In milliseconds. */
const [THROTTLE, FIRST_RETRY, LAST_RETRY, LONGEST_HANDSHAKE, DISCOVERY, RESUBSCRIBE] = [
  20, 500, 4000, 10_000, 500, 4000,
];

interface Subscription {
  topic: Topic;
  ros: RosVersion;
  listeners: Set<(message: unknown) => void>;
  open?: RosTopic | undefined;
  isHeard: boolean;
}

/** One rosbridge, to which it connects again and again. Its topics' names are fully qualified. */
export class Bridge {
  state: State = 'disconnected';
  readonly #watchers: ((state: State) => void)[] = [];
  readonly #subscriptions = new Map<string, Subscription>();
  readonly #publishers = new Map<string, { open: RosTopic; ready: Promise<unknown> }>();
  #ros: Ros | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    setInterval(() => {
      this.#matchQos();
    }, RESUBSCRIBE);
  }

  watch(watcher: (state: State) => void): void {
    this.#watchers.push(watcher);
  }

  /** Each try has a `Ros` of its own, since roslib would send what an old one has queued to the next robot. */
  connect(url: string, delay = FIRST_RETRY): void {
    const [old, ros] = [this.#ros, new Ros()];
    this.#ros = ros;
    old?.removeAllListeners().close();
    this.#publishers.clear();
    clearTimeout(this.#timer);
    const retryAfter = (wait: number): void => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => {
        this.connect(url, Math.min(2 * wait, LAST_RETRY));
      }, wait);
    };
    if (!/^wss?:\/\/[^/]/i.test(url)) {
      this.#enter('invalid');
      return;
    }
    if (delay === FIRST_RETRY) this.#enter('connecting');
    retryAfter(LONGEST_HANDSHAKE);
    ros.on('connection', () => {
      clearTimeout(this.#timer);
      this.#enter('connected');
      for (const subscription of this.#subscriptions.values()) this.#open(subscription);
    });
    ros.on('close', () => {
      retryAfter(this.state === 'connected' ? FIRST_RETRY : delay);
      this.#enter('disconnected');
    });
    ros.connect(url).catch(() => {
      if (this.#ros !== ros) return;
      clearTimeout(this.#timer);
      this.#enter('invalid');
    });
  }

  /** Lasts through new connections, until the function that it returns is called. */
  subscribe(topic: Topic, ros: RosVersion, listener: (message: unknown) => void): () => void {
    const subscription = this.#subscriptions.get(topic.name) ?? {
      topic,
      ros,
      listeners: new Set(),
      isHeard: false,
    };
    this.#subscriptions.set(topic.name, subscription);
    if (subscription.listeners.add(listener).size === 1) this.#open(subscription);
    return () => {
      subscription.listeners.delete(listener);
      if (subscription.listeners.size > 0) return;
      subscription.open?.unsubscribe();
      this.#subscriptions.delete(topic.name);
    };
  }

  /** Whether it was sent. A message never waits for a connection, by when it might be a dangerous one. */
  async publish({ name, type, isLatched }: Topic, message: unknown): Promise<boolean> {
    const ros = this.#ros;
    if (!ros?.isConnected) return false;
    let publisher = this.#publishers.get(name);
    if (!publisher) {
      const open = new RosTopic<unknown>({
        ros,
        name,
        messageType: type,
        latch: isLatched,
        reconnect_on_close: false,
      });
      open.advertise();
      // What is published before the subscribers have found a new publisher is lost.
      publisher = { open, ready: new Promise((resolve) => setTimeout(resolve, DISCOVERY)) };
      this.#publishers.set(name, publisher);
    }
    await publisher.ready;
    if (this.#ros !== ros || this.state !== 'connected') return false;
    publisher.open.publish(message);
    return true;
  }

  #enter(state: State): void {
    this.state = state;
    for (const watcher of this.#watchers) watcher(state);
  }

  #open(subscription: Subscription): void {
    if (!this.#ros?.isConnected) return;
    subscription.isHeard = false;
    subscription.open = new RosTopic<unknown>({
      ros: this.#ros,
      name: subscription.topic.name,
      messageType: subscription.topic.type,
      throttle_rate: THROTTLE,
      // Of a burst, the last message is then kept.
      queue_length: 1,
      reconnect_on_close: false,
    });
    subscription.open.subscribe((message) => {
      subscription.isHeard = true;
      for (const listener of subscription.listeners) listener(message);
    });
  }

  /**
   * ROS 2's rosbridge takes a subscription's QoS from the publishers that there are at that moment. With none it
   * is reliable and volatile, and so deaf to a later one that is best-effort, and to what one has latched.
   */
  #matchQos(): void {
    if (this.state !== 'connected') return;
    for (const subscription of this.#subscriptions.values()) {
      const { topic, ros, isHeard } = subscription;
      if (ros === 1 || isHeard || !(topic.isBestEffort || topic.isLatched)) continue;
      // It would take the QoS of the page's own publisher.
      if (this.#publishers.has(topic.name)) continue;
      subscription.open?.unsubscribe();
      this.#open(subscription);
    }
  }
}
