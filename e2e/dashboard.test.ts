import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { openPage } from './support/browser.ts';
import { ROOT, user } from './support/catalog.ts';
import { rosbridge } from './support/rosbridge.ts';

const ATTACK = `</script><!--<script>"'><img id=attack src=x>`;
const soon = (read) => expect.poll(read, { timeout: 20_000 });

async function open(context, files, model, name, query) {
  const { catalog, cwd, read } = user(files);
  const result = await catalog('generate', 'dashboard', model, '--out', '.');
  const bridge = await rosbridge();
  const { page, faults } = await openPage(context, { viewport: { width: 1300, height: 1200 } });
  const address = `${pathToFileURL(join(cwd, name)).href}?url=${bridge.url}&${query}`;
  await page.goto(address);
  const current = (label) => page.getByLabel(label, { exact: true }).locator('.current').textContent();
  const legend = (title) =>
    page.getByRole('figure', { name: title, exact: true }).locator('b:visible').allTextContents();
  return {
    result,
    html: read(name),
    bridge,
    page,
    current,
    legend,
    faults: () => faults.filter((each) => each !== address),
  };
}

it('shows what a ROS 2 node tells, publishes to it, and connects again', async (context) => {
  const model = join(ROOT, 'e2e/fixtures/guard.yaml');
  const { html, bridge, page, current, legend, faults } = await open(
    context,
    {},
    model,
    'guard.dashboard.html',
    'namespace=r1',
  );
  expect(html).toContain('"url":"ws://localhost:9090"');
  expect(html).toMatch(/roslib \S+ \(BSD-2-Clause\)[^]+uplot \S+ \(MIT\)/);
  const topics = {
    '/r1/guard/_behaviour': 'std_msgs/msg/String',
    '/r1/range': 'std_msgs/msg/Float64',
    '/r1/guard/enable': 'std_msgs/msg/Bool',
    '/r1/cmd_vel': 'geometry_msgs/msg/Twist',
  };
  await soon(bridge.subscribed).toEqual(topics);
  await page.getByText('Nothing comes on /r1/guard/_behaviour').waitFor();

  bridge.publish('/r1/guard/_behaviour', { data: 'not JSON' });
  bridge.publish('/r1/range', { data: 7.25 });
  bridge.publish('/r1/cmd_vel', { linear: { x: 0.4, y: null, z: 0 } });
  await soon(() => legend('distance')).toEqual(['7.25']);
  await soon(() => legend('command.linear')).toEqual(['0.4', '–', '0']);

  const status = {
    values: { distance: 1.5, enabled: false, stops: 2 },
    formulas: { [ATTACK]: true },
    machines: { mode: 'backing' },
  };
  const telling = setInterval(
    () => bridge.publish('/r1/guard/_behaviour', { data: JSON.stringify(status) }),
    50,
  );
  onTestFinished(() => clearInterval(telling));
  await soon(() => Promise.all(['mode', ATTACK, 'enabled'].map(current))).toEqual([
    'backing',
    'true',
    'false',
  ]);
  expect([await legend('distance'), await legend('stops')]).toEqual([['1.5'], ['2']]);
  for (const [label, colour] of [
    ['distance', '27,92,190'],
    [ATTACK, '13,111,92'],
  ]) {
    const canvas = page.getByLabel(label, { exact: true }).locator('canvas');
    const pixels = () =>
      canvas.evaluate((each) =>
        each.getContext('2d').getImageData(0, 0, each.width, each.height).data.join(),
      );
    await soon(async () => (await pixels()).includes(`,${colour},255`)).toBe(true);
  }

  const form = page.getByRole('form', { name: 'Publish to goal' });
  await form.getByLabel('point.x').fill('far');
  await form.getByRole('button').click();
  await form.getByText('Not sent: point.x takes a number.').waitFor();
  expect(bridge.received('advertise')).toEqual([]);
  await form.getByLabel('point.x').fill('-1.5');
  await form.getByLabel('frame_id').fill('map');
  await form.getByRole('button').click();
  await soon(() => bridge.received('publish')).toMatchObject([
    { topic: '/r1/goal', msg: { header: { frame_id: 'map' }, point: { x: -1.5 } } },
  ]);
  expect(bridge.received('advertise')).toMatchObject([
    { type: 'geometry_msgs/msg/PointStamped', latch: false },
  ]);

  status.machines.mode = 'idle';
  bridge.drop();
  await soon(() => bridge.received('subscribe').filter(({ topic }) => topic === '/r1/cmd_vel')).toHaveLength(
    2,
  );
  await soon(() => current('mode')).toBe('idle');
  expect(await page.locator('#connection').textContent()).toBe('Connected');
  clearInterval(telling);
  await soon(() => current('mode')).toBe('–');

  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  };
  await enter('rosbridge', 'robot');
  await page.getByText('Not an address').waitFor();
  await form.getByRole('button').click();
  await form.getByText('Not sent: there is no connection.').waitFor();
  await enter('Node name', 'other');
  await enter('rosbridge', bridge.url);
  await soon(bridge.subscribed).toEqual(JSON.parse(JSON.stringify(topics).replaceAll('guard', 'other')));
  expect(new URL(page.url()).searchParams.get('name')).toBe('other');
  expect(bridge.received('publish')).toHaveLength(1);
  expect([await page.locator('#attack').count(), faults()]).toEqual([0, []]);
});

it('has a section for each node of a ROS 1 system, with the fields of its topics', async (context) => {
  const arm = {
    description: ATTACK,
    publishers: {
      '~joints': { type: 'sensor_msgs/msg/JointState' },
      image: { type: 'sensor_msgs/msg/Image' },
      '*': { type: 'std_msgs/msg/Bool' },
    },
    subscribers: { say: { type: 'std_msgs/msg/String', qos: { durability: 'transient_local' } } },
  };
  const nodes = {
    left: { from: 'rig.arm', namespace: 'a', remap: { say: '/talk' } },
    right: { from: 'rig.arm' },
  };
  const files = {
    'rig.yaml': JSON.stringify({ name: 'rig', ros: 1, artifacts: { arm }, systems: { both: { nodes } } }),
  };
  const { result, bridge, page, current, legend, faults } = await open(
    context,
    files,
    'rig.yaml',
    'both.dashboard.html',
    'right.namespace=/b',
  );
  expect(result.stderr).toContain('the topic * of rig/arm is left out');
  await soon(bridge.subscribed).toEqual({
    '/a/left/joints': 'sensor_msgs/JointState',
    '/talk': 'std_msgs/String',
    '/b/right/joints': 'sensor_msgs/JointState',
    '/b/say': 'std_msgs/String',
  });
  bridge.publish('/a/left/joints', { position: [0.5, -1] });
  bridge.publish('/talk', { data: ATTACK });
  await soon(() => legend('~joints.position')).toEqual(['0.5', '-1', '–']);
  await soon(() => current('/talk.data')).toBe(ATTACK);

  const left = page.getByRole('region', { name: 'left' });
  await left.getByText(ATTACK).first().waitFor();
  await left.getByLabel('Listen to image').check();
  await soon(bridge.subscribed).toHaveProperty('/a/image', 'sensor_msgs/Image');
  await left.getByRole('button').click();
  await soon(() => bridge.received('advertise')).toMatchObject([
    { topic: '/talk', type: 'std_msgs/String', latch: true },
  ]);
  expect([await page.locator('#attack').count(), faults()]).toEqual([0, []]);
});
