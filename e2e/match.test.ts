import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, user } from './support/catalog.ts';

const CART = `robot cart:
\tPublishedData:
\t\tload: "load"
\tsimpleAction go_to(room):
\t\tpass
\trosNode scale():
\t\timport rospy
\t\tfrom std_msgs.msg import Int32
\t\trospy.init_node('scale')
\t\trospy.Publisher("load", Int32, queue_size=1).publish(rospy.get_param('~tare', 3))

compositeTask Swap(lat,lng):
\ttask left():
\t\tgo_to(args=("hall")):
\ttask right():
\t\tfly(lat,lng):
`;

test('robots and tasks are added from YAML and TDL, with the ports of their code, and matched', async () => {
  const { catalog, json, entries } = user({
    'fleet.yaml': readFileSync(join(ROOT, 'docs/examples/fleet.yaml')),
    'yard/depot.tdl': CART,
  });
  expect(await json('add', 'fleet.yaml', 'yard')).toMatchObject({ findings: [] });
  const { cart, fleet } = await entries();
  expect(cart.artifacts.scale).toMatchObject({
    publishers: { load: { type: 'std_msgs/msg/Int32' } },
    parameters: { tare: { default: 3 } },
  });
  expect(fleet.artifacts.battery.publishers.charge.type).toBe('std_msgs/msg/Float32');

  const { parts } = await json('match', 'fleet/deliver');
  expect(parts.map(({ name, proposed }) => [name, proposed.name]).sort()).toEqual([
    ['carry', 'porter'],
    ['open', 'scout'],
  ]);
  expect(await catalog('match', 'inspect')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/cannot +fleet\/porter +has radius 0.45 m, not at most 0.3 m/),
  });
  expect(await catalog('match', 'Swap')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/right +none: no robot can do it/),
  });
  expect(await catalog('match', 'delivr')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('did you mean deliver?'),
  });
});
