import { expect, test } from 'vitest';
import { pythonPackage } from '../libs/extract/src/nodes/idioms/sample.ts';
import { user } from './support/catalog.ts';
import { scratch, snapshot } from './support/scratch.ts';

const SOURCE = pythonPackage(
  2,
  `import rclpy, acme
node = rclpy.create_node('demo')
node.declare_parameter('rate\u202e', 1)
acme.attach(node)`,
);

test('add --dry-run --trace explains on stderr, and writes nothing', async () => {
  const { catalog, cwd } = user();
  const { code, stdout, stderr } = await catalog('add', '--trace', scratch(SOURCE), '--dry-run');
  expect(stderr).toMatch(/^demo \(scripts\/demo\), \d+ steps$/m);
  expect(stderr).toContain('  finds declare_parameter("rate\ufffd")  scripts/demo:4\n');
  expect(stderr).toContain('  skips acme.attach  scripts/demo:5  handed to outside code');
  expect(stdout).toContain('Would add 1 package');
  expect(code).toBe(0);
  expect(snapshot(cwd)).toEqual({});
});

test('--trace-only chooses among the programs, and leaves --json alone', async () => {
  const { catalog } = user();
  const traced = (text) => catalog('add', scratch(SOURCE), '--json', '--trace-only', text);
  const [hit, miss] = [await traced('demo'), await traced('lidar')];
  expect(hit.stderr).toContain('Traced 1 of 1 program.');
  expect(JSON.parse(hit.stdout).entries).toHaveLength(1);
  expect(miss.stderr).toContain('Traced 0 of 1 program.');
  expect(miss.stderr).not.toContain('finds');
});
