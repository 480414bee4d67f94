import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROS1_CASES } from '../libs/extract/src/launch/testing/ros1-cases.ts';
import { ROS2_CASES } from '../libs/extract/src/launch/testing/ros2-cases.ts';
import { packageOf } from '../libs/extract/src/launch/testing/sample.ts';
import { execute } from './support/catalog.ts';
import { ROS1, needs, needsRos2 } from './support/needs.ts';
import { scratch, writeFiles } from './support/scratch.ts';

// The importer's tests expect these nodes of it. Here ROS itself shows that they are the right ones.

const SCRIPT = join(import.meta.dirname, 'support/list_nodes.py');

async function expectNodes(ros, { files, nodes }, python, envFor) {
  const prefix = scratch({ 'share/ament_index/resource_index/packages/demo': '' });
  const folder = writeFiles(join(prefix, 'share/demo'), packageOf(ros, files));
  for (const [args, expected] of Object.entries(nodes)) {
    const words = [
      SCRIPT,
      String(ros),
      join(folder, Object.keys(files)[0]),
      ...args.split(' ').filter(Boolean),
    ];
    const { code, stdout, all } = await execute(python, words, prefix, {
      ...envFor(prefix),
      ROS_HOME: prefix,
    });
    expect(code, all).toBe(0);
    expect((stdout.match(/(?<=^NODE ).*/gm) ?? []).sort(), args).toEqual(expected);
  }
}

describe('roslaunch', () => {
  it.for(ROS1_CASES)('agrees on $title', (sample, context) =>
    expectNodes(1, sample, needs(context, 'ROS 1'), (prefix) => ({
      ...ROS1.env,
      ROS_PACKAGE_PATH: join(prefix, 'share'),
    })),
  );
});

describe('ROS 2', () => {
  it.for(ROS2_CASES)('agrees on $title', (sample, context) => {
    needsRos2(context);
    return expectNodes(2, sample, '/usr/bin/python3', (prefix) => ({
      ...process.env,
      AMENT_PREFIX_PATH: `${prefix}:${process.env.AMENT_PREFIX_PATH}`,
      ROS_LOCALHOST_ONLY: '1',
    }));
  });
});
