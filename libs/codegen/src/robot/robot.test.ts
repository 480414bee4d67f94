import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from '../generate.ts';

// e2e/executor.test.ts runs such packages on the real ROS.

const parts = {
  name: 'parts',
  version: '1.0.0',
  ros: 1,
  artifacts: {
    executor: {
      script: 'from nav_msgs.msg import Path\n',
      publishers: { level: { type: 'std_msgs/msg/Int8' } },
    },
    filter: { plugin: 'parts/Filter' },
  },
};

function generated(system, choices = {}) {
  const entry = { name: 'p', version: '1.0.0', ros: 1, systems: { 'my-bot': system } };
  const { files } = generate('package', { kind: 'package', entry }, catalogOf([parts]), new Map(), choices);
  return Object.fromEntries(files.map(({ path, content }) => [path, content]));
}

it("installs another package's script, under a name that is free", () => {
  const files = generated(
    { nodes: { executor: { from: 'parts.executor' } }, publishedData: { level: { topic: 'level' } } },
    { name: 'mine' },
  );
  const launch = files['launch/my-bot.launch'];
  expect(launch).toContain('<arg name="namespace" default="my_bot"');
  expect(launch).toContain('pkg="mine" type="executor_node" name="executor" ns="$(arg namespace)"');
  expect(launch).toContain('pkg="mine" type="executor" args="my-bot" name="task_executor"');
  expect(files['scripts/executor_node']).toMatch(/^#!.*\nfrom nav_msgs.msg import Path\n$/s);
  expect(files['package.xml']).toContain('>nav_msgs<');
  expect(files['package.xml']).not.toContain('>parts<');
  expect(JSON.parse(files['scripts/robots/my-bot/robot.json']).data.level.type).toBe('std_msgs/msg/Int8');
});

it("puts a process's manager in the robot's namespace, and leaves the robot's own argument alone", () => {
  const launch = generated({
    setup: 'pass',
    arguments: { namespace: { default: 'arm' } },
    nodes: { a: { from: 'parts.filter', namespace: '$(var namespace)' }, b: { from: 'parts.filter' } },
    processes: { both: { nodes: ['a', 'b'] } },
  })['launch/my-bot.launch'];
  expect(launch).toContain('args="manager" name="my_bot_both" ns="$(arg robot_namespace)"');
  expect(launch).toContain(
    'args="load parts/Filter /$(arg robot_namespace)/my_bot_both" name="a" ns="$(arg robot_namespace)/$(arg namespace)"',
  );
});

it('adds nothing to a system that is no robot', () => {
  const files = generated({ nodes: { a: { from: 'parts.executor' } } });
  expect(Object.keys(files).filter((path) => path.startsWith('scripts/'))).toEqual([]);
  expect(files['launch/my-bot.launch']).toContain('pkg="parts" type="executor" name="a" output');
});
