import axe from 'axe-core';
import { expect, it } from 'vitest';
import { openPage } from './support/browser.ts';
import { user } from './support/catalog.ts';

const PAGE_KINDS = [
  '',
  'packages/',
  'status/',
  'api/',
  'ros2/nav2_msgs/jazzy/',
  'ros2/nav2_amcl/latest/node/amcl/',
  'ros2/nav2_costmap_2d/latest/plugin/nav2_costmap_2d.ObstacleLayer/',
  'ros2/sensor_msgs/latest/msg/LaserScan/',
  'ros2/nav2_msgs/latest/action/NavigateToPose/',
  'ros2/nav2_bringup/latest/system/bringup/',
];

it.for([
  ['wide and light', { viewport: { width: 1280, height: 800 }, colorScheme: 'light' }],
  ['narrow and dark', { viewport: { width: 375, height: 700 }, colorScheme: 'dark' }],
])('each kind of page is accessible and fits the screen, %s', async ([, options], context) => {
  const { page, faults } = await openPage(context, options);
  const { url } = await user().serve();
  const check = async () => {
    await page.locator('footer').waitFor();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect
      .soft(
        serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        page.url(),
      )
      .toEqual([]);
    expect
      .soft(await page.evaluate('document.documentElement.scrollWidth'), page.url())
      .toBe(options.viewport.width);
  };
  for (const path of PAGE_KINDS) {
    await page.goto(url + path);
    await check();
  }
  await page.getByRole('link', { name: /Show \d+ hidden/ }).click();
  await page.waitForURL('**/graph/');
  await check();
  await page.goto(`${url}ros2/nav2_msgs/jazzy/`);
  await page.getByRole('link', { name: /^Since/ }).click();
  await page.waitForURL('**/changes/');
  await page.getByRole('combobox', { name: 'Search' }).fill('scan');
  await page.getByRole('listbox').getByRole('option').first().waitFor();
  await check();
  expect(faults).toEqual([]);
  await page.goto(`${url}absent/`);
  await check();
});

it('tells which nodes publish LaserScan, in one search and one click, and searches by keyboard in a distro', async (context) => {
  const { page, faults } = await openPage(context);
  await page.goto((await user().serve()).url);
  const hits = page.getByRole('listbox').getByRole('option');
  await page.getByRole('combobox', { name: 'Search' }).fill('sensor_msgs/msg/LaserScan');
  await hits.first().click();
  await page.waitForURL('**/ros2/sensor_msgs/*/msg/LaserScan/');
  const publishers = await page.locator('#publishers').innerText();
  expect(publishers).toContain('urg_node');
  expect(publishers).not.toContain('amcl');

  await page.keyboard.press('/');
  await page.keyboard.type('max_particles');
  await hits.first().waitFor();
  for (const key of ['Tab', 'n', 'Tab', 'h', 'Shift+Tab', 'Shift+Tab', 'Enter'])
    await page.keyboard.press(key);
  await page.waitForURL('**/ros2/nav2_amcl/*/node/amcl/');
  expect(await page.locator('.distros [aria-current]').innerText()).toBe('humble');
  expect(faults).toEqual([]);
});

it("draws navigation2's bring-up without its noise, to be zoomed, dragged and followed", async (context) => {
  const { page, faults } = await openPage(context);
  await page.goto(`${(await user().serve()).url}ros2/nav2_bringup/latest/system/bringup/`);
  const graph = page.locator('.graph.live');
  await graph.waitFor();
  expect(await graph.locator('text').allTextContents()).toEqual(expect.arrayContaining(['amcl', '/map']));
  expect(await graph.locator('text').allTextContents()).not.toContain('/tf');

  const amcl = graph.getByRole('link', { name: /^amcl/ });
  const fitted = await amcl.boundingBox();
  await page.mouse.move(fitted.x + 10, fitted.y + 5);
  await page.mouse.down();
  await page.mouse.move(fitted.x - 90, fitted.y + 5, { steps: 4 });
  await page.mouse.up();
  expect((await amcl.boundingBox()).x).toBeCloseTo(fitted.x - 100, 0);
  await graph.getByRole('button', { name: 'Zoom in' }).click();
  expect((await amcl.boundingBox()).width).toBeGreaterThan(fitted.width * 1.3);
  await graph.getByRole('button', { name: 'Fit the graph' }).click();
  await amcl.locator('text').first().click();
  await page.waitForURL('**/node/amcl/');
  expect(faults).toEqual([]);
});

it.for(['humble', 'jazzy'])(
  "follows /scan to a costmap, and a goal to /cmd_vel, in navigation2's bring-up for %s",
  async (distro, context) => {
    const { page, faults } = await openPage(context);
    await page.goto(`${(await user().serve()).url}ros2/nav2_bringup/${distro}/`);
    await page.locator('#systems').getByRole('link', { name: 'bringup', exact: true }).click();
    const graph = page.locator('.graph.live');
    await graph.waitFor();
    const boxes = await graph
      .locator('[data-box]')
      .evaluateAll((all) =>
        all.map((box) => [...box.querySelectorAll('text')].map((text) => text.textContent)),
      );
    const arrows = await graph
      .locator('[data-ends]')
      .evaluateAll((all) => all.map((arrow) => arrow.dataset.ends.split(' ').map(Number)));
    const leads = (from, to) => {
      const reached = new Set([boxes.findIndex((names) => names.includes(from))]);
      for (const box of reached) for (const [start, end] of arrows) if (start === box) reached.add(end);
      return [...reached].some((box) => boxes[box]?.includes(to));
    };
    for (const [from, to] of [
      ['/scan', 'local_costmap/local_costmap'],
      ['/scan', 'global_costmap/global_costmap'],
      ['/navigate_to_pose', '/follow_path'],
      ['/follow_path', '/cmd_vel'],
    ])
      expect(leads(from, to), `${from} to ${to}`).toBe(true);
    expect(leads('/cmd_vel', '/scan')).toBe(false);

    await graph.getByRole('link', { name: /^ObstacleLayer/ }).click();
    await page.waitForURL('**/plugin/nav2_costmap_2d.ObstacleLayer/');
    expect(await page.locator('#subscribers').innerText()).toContain('LaserScan');
    expect(faults).toEqual([]);
  },
);

it('reads without JavaScript', async (context) => {
  const { page } = await openPage(context, { javaScriptEnabled: false });
  await page.goto(`${(await user().serve()).url}ros2/sensor_msgs/latest/msg/LaserScan/`);
  await page.locator('#fields summary').first().click();
  expect(await page.locator('#fields').innerText()).toContain('frame_id');
  await page.getByRole('link', { name: 'humble', exact: true }).click();
  await page.getByRole('link', { name: 'nav2_amcl/amcl' }).click();
  await page.locator('#used-by-systems').getByRole('link', { name: 'nav2_bringup/localization' }).click();
  await page
    .locator('.graph')
    .getByRole('link', { name: /^map_server/ })
    .waitFor();
});
