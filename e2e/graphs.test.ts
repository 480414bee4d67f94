import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isBuiltInPort, portKinds } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { user } from './support/catalog.ts';
import { FIXTURES } from './support/ros.ts';

// Each robot's graph.json was recorded while it ran on ROS 2 Humble, at the commits in its commits.txt.

const ROBOTS = join(FIXTURES, 'graphs');

/** What the bundled catalog does not predict. Anything else that a robot has must be predicted. */
const MISSED = {
  // These defaults are calculated, from the size of the costmap and from the filter's frequency.
  courier: ['Corridor', 'Doorway'].map(
    (name) => `/courier/controller_server ${name}.max_robot_pose_search_dist`,
  ),
  tug: ['Aisle', 'Hitching'].map((name) => `/controller_server ${name}.max_robot_pose_search_dist`),
  rover: ['/odometry_filter sensor_timeout'],
};

const spell = ({ node, kind, name, type }) => `${node} ${kind} ${name} ${type}`;

function isSame(recorded, predicted) {
  if (Array.isArray(recorded))
    return (
      recorded.length === predicted?.length && recorded.every((item, index) => isSame(item, predicted[index]))
    );
  if (typeof recorded === 'number') return Math.abs(recorded - predicted) <= 1e-5 * Math.abs(recorded);
  // The recording spells these doubles as YAML does.
  return (
    recorded === predicted || (/^-?\.(nan|inf)$/.test(recorded) && recorded.replace('.', '') === predicted)
  );
}

async function predict(robot: string, { distro, launch }) {
  const me = user();
  cpSync(join(ROBOTS, robot, 'src'), join(me.cwd, 'src'), { recursive: true });
  await me.catalog('init', '--distro', distro);
  return { ...(await me.json('inspect', launch)), validation: await me.json('validate', launch) };
}

it.each(readdirSync(ROBOTS))('predicts the graph of %s', async (robot) => {
  const truth = JSON.parse(readFileSync(join(ROBOTS, robot, 'graph.json'), 'utf8'));
  const { nodes, validation } = await predict(robot, truth);
  const lasting = nodes.filter(({ exits }) => !exits);
  expect(lasting.map(({ name }) => name).sort()).toEqual(truth.nodes.toSorted());

  const ports = lasting.flatMap((node) =>
    portKinds.flatMap((kind) => node[kind].map((port) => ({ ...port, kind, node: node.name }))),
  );
  const [real, predicted] = [truth.ports, ports].map((list) => new Set(list.map(spell)));
  const certain = ports.filter(
    (port) => !port.conditional && !port.name.includes('*') && !isBuiltInPort(port, true),
  );
  const values = Object.entries(truth.parameters).flatMap(([node, parameters]) =>
    Object.entries(parameters)
      // An unset parameter has no value, and a path depends on the machine.
      .filter(([, value]) => value !== null && !JSON.stringify(value).includes('$('))
      .map(([name, value]) => ({
        node,
        name,
        value,
        got: lasting.find((each) => each.name === node).parameters[name]?.value,
      })),
  );
  expect({
    wrong: certain.map(spell).filter((port) => !real.has(port)),
    missed: [
      ...truth.ports.filter((port) => !isBuiltInPort(port, true) && !predicted.has(spell(port))).map(spell),
      ...values.filter(({ value, got }) => !isSame(value, got)).map(({ node, name }) => `${node} ${name}`),
    ],
    errors: validation.findings.filter(({ severity }) => severity === 'error'),
  }).toEqual({ wrong: [], missed: MISSED[robot] ?? [], errors: [] });
});
