import { expect, it } from 'vitest';
import { importSample } from '../../launch/testing/sample.ts';

it.each([
  ["load_controller_launch_description('winch')", 'jazzy', 'winch --controller-manager deck'],
  [
    "load_controller_launch_description('winch', 'w.yaml', ['--inactive'])",
    'jazzy',
    'winch --controller-manager deck --param-file w.yaml --inactive',
  ],
  [
    "load_controller_launch_description('winch', 'demo/Winch', 'w.yaml')",
    'humble',
    'winch --controller-manager deck --param-file w.yaml',
  ],
  [
    "controllers_spawner_launch_description(['winch', 'rudder'], controller_params_files=['', 'r.yaml'])",
    'jazzy',
    'winch rudder --controller-manager deck --param-file r.yaml',
  ],
  [
    "controllers_spawner_launch_description_from_dict({'winch': None, 'rudder': ['a.yaml', 'b.yaml']})",
    'jazzy',
    'winch rudder --controller-manager deck --param-file a.yaml --param-file b.yaml',
  ],
])('generate_%s starts a spawner in %s', async (call, distro, words) => {
  const code = `
    from controller_manager import launch_utils
    def generate_launch_description():
      return launch_utils.generate_${call}`;
  const { graph } = await importSample(2, { 'a.launch.py': code }, distro);
  const spawners = graph('controller_manager_name:=deck').nodes.filter(
    ({ executable }) => executable === 'spawner',
  );
  expect(spawners.map(({ args }) => args.filter(Boolean).join(' '))).toEqual([words]);
});
