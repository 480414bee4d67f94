import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

/** The server's side of the rosbridge protocol, for topics. `received` has what clients have sent. */
export async function rosbridge() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const received = [];
  const subscriptions = new Map();
  server.on('connection', (client) => {
    client.on('close', () =>
      subscriptions.forEach((each, id) => each.client === client && subscriptions.delete(id)),
    );
    client.on('message', (data) => {
      const message = JSON.parse(data);
      received.push(message);
      if (message.op === 'subscribe') subscriptions.set(message.id, { ...message, client });
      if (message.op === 'unsubscribe') subscriptions.delete(message.id);
    });
  });
  const drop = () => server.clients.forEach((client) => client.terminate());
  const stop = () => (drop(), server.close());
  onTestFinished(stop);
  return {
    url: `ws://127.0.0.1:${server.address().port}`,
    drop,
    received: (op: string) => received.filter((each) => each.op === op),
    /** The type of each topic that is subscribed to. */
    subscribed: () => Object.fromEntries([...subscriptions.values()].map(({ topic, type }) => [topic, type])),
    publish(topic: string, msg: unknown) {
      for (const each of subscriptions.values())
        if (each.topic === topic) each.client.send(JSON.stringify({ op: 'publish', topic, msg }));
    },
  };
}
