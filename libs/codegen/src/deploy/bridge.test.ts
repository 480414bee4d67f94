import { catalogOf } from '@roscatalog/models';
import { expect, it } from 'vitest';
import { generate } from '../generate.ts';

const text = { type: 'std_msgs/msg/String' };
const trigger = { type: 'std_srvs/srv/Trigger' };
const dock = { type: 'p/action/Dock' };
const old = {
  name: 'old',
  version: '1.0.0',
  ros: 1,
  artifacts: {
    base: {
      publishers: { map: { ...text, qos: { durability: 'transient_local', depth: 1 } }, unheard: text },
      subscribers: { command: text },
      serviceservers: { reset: trigger },
      serviceclients: { plan: trigger },
      actionservers: { dock },
    },
  },
};
const artifacts = {
  brain: {
    subscribers: { map: text },
    publishers: { out: text },
    serviceservers: { plan: trigger },
    serviceclients: { reset: trigger },
    actionclients: { dock },
  },
};

function bridged(system) {
  const entry = { name: 'p', version: '1.0.0', ros: 2, artifacts };
  const { files, findings } = generate(
    'bridge',
    { kind: 'system', entry, name: 's', system },
    catalogOf([old]),
  );
  return {
    ...Object.fromEntries(files.map(({ path, content }) => [path, content])),
    warnings: findings.map(({ message }) => message),
  };
}

// In parameter_bridge, 1_to_2 makes a ROS 1 server that calls ROS 2, and looks the type up by its ROS 2 name.
it('lists what crosses between the versions, and starts each side', () => {
  const files = bridged({
    nodes: { base: { from: 'old.base' }, brain: { from: 'p.brain' } },
    connections: [{ from: 'brain/out', to: 'base/command' }],
  });
  expect(files['s.bridge.yaml'].replace(/^#.*\n/gm, '')).toBe(`topics:
  - { topic: "/map", type: "std_msgs/msg/String", queue_size: 1, qos: { history: "keep_last", depth: 1, durability: "transient_local" } }
  - { topic: "/out", type: "std_msgs/msg/String", queue_size: 10 }
services_1_to_2:
  - { service: "/plan", type: "std_srvs/srv/Trigger" }
services_2_to_1:
  - { service: "/reset", type: "std_srvs/Trigger" }
`);
  expect(files['s.ros1.launch']).toMatch(/pkg="old".*\n *<remap from="command" to="out"/);
  expect(files['s.ros2.launch.py'].match(/package='\w+'/g)).toEqual(["package='p'"]);
  expect(files.warnings).toEqual(['/dock is not bridged, since ros1_bridge carries no actions']);
});

it('writes nothing for a system of one version', () => {
  expect(bridged({ nodes: { brain: { from: 'p.brain' } } })).toEqual({
    warnings: [expect.stringContaining('needs no bridge')],
  });
});
