import { execFile } from 'node:child_process';
import { readLiveGraph } from '@roscatalog/formats';
import { CatalogError, LIMITS, type Finding, type LiveGraph, type RosVersion } from '@roscatalog/models';
import { PROBE } from '../installation.ts';

/** Exit codes of probe.py. */
const NOT_INSTALLED = 3;

/** A virtual environment may hide the Python that ROS was built for. */
const PYTHONS = ['python3', '/usr/bin/python3'];

export const NODE_TIMEOUT = 5;

/** Debian's ROS 1 has no setup script, so there only the master's address tells. */
export function runningRos(asked: RosVersion | undefined): RosVersion {
  const { ROS_VERSION, AMENT_PREFIX_PATH, ROS_MASTER_URI } = process.env;
  if (asked) return asked;
  if (ROS_VERSION === '1' || ROS_VERSION === '2') return ROS_VERSION === '1' ? 1 : 2;
  if (AMENT_PREFIX_PATH) return 2;
  if (ROS_MASTER_URI) return 1;
  throw new CatalogError(
    'no-ros',
    'no ROS is sourced, so there is no running graph to read',
    'source its setup.bash, set ROS_MASTER_URI, or give --ros',
  );
}

export async function probeGraph(
  ros: RosVersion,
  seconds: number,
): Promise<{ graph: LiveGraph; findings: Finding[] }> {
  let reason = 'python3 is not installed';
  for (const python of PYTHONS) {
    const { code, stdout, stderr } = await runProbe(python, ros, seconds);
    if (code === 0) return readLiveGraph(stdout, ros);
    if (code === 'ENOENT') continue;
    reason = stderr.trim().split('\n').at(-1) ?? '';
    if (code === NOT_INSTALLED) continue;
    if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
      reason = `it is larger than ${LIMITS.graphBytes / 2 ** 20} MiB`;
    throw new CatalogError(
      'no-graph',
      `the ROS ${ros} graph cannot be read: ${reason || 'it took too long'}`,
      ros === 1 ? 'start roscore, or check ROS_MASTER_URI' : 'check that `ros2 node list` works here',
    );
  }
  throw new CatalogError(
    'no-ros',
    `ROS ${ros}'s Python libraries cannot be loaded: ${reason}`,
    `source the setup.bash of a ROS ${ros}`,
  );
}

function runProbe(
  python: string,
  ros: RosVersion,
  seconds: number,
): Promise<{ code: unknown; stdout: string; stderr: string }> {
  // It waits for the master or for discovery, and then for the nodes.
  const limits = {
    timeout: (4 * seconds + 30) * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: LIMITS.graphBytes,
  } as const;
  return new Promise((resolve) => {
    execFile(python, ['-B', PROBE, String(ros), String(seconds)], limits, (error, stdout, stderr) => {
      resolve({ code: error ? error.code : 0, stdout, stderr });
    });
  });
}
