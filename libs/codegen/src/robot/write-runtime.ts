import type { RosVersion } from '@roscatalog/models';
import type { GeneratedFile } from '../generator.ts';
import { COMMAND_LINE } from './runtime/command-line.ts';
import { DATA } from './runtime/data.ts';
import { EXECUTOR } from './runtime/executor.ts';
import { INTERRUPTER } from './runtime/interrupter.ts';
import { MODEL_CODE } from './runtime/model-code.ts';
import { PEERS } from './runtime/peers.ts';
import { REQUEST } from './runtime/request.ts';
import { ROS1 } from './runtime/ros1.ts';
import { ROS2 } from './runtime/ros2.ts';
import { RUN_TASK } from './runtime/run-task.ts';
import { RUNS } from './runtime/runs.ts';

/** What the executor takes up in `scripts/`, which is installed as it stands. */
export const RUNTIME_NAMES = ['executor', 'run_task', 'robots', 'task_executor'];

export function program(name: string, code: string, provenance: string): GeneratedFile {
  const content = `#!/usr/bin/env python3\n# ${provenance}\n\n${code.replace(/^#!.*\n/, '').replace(/\n?$/, '\n')}`;
  return { path: `scripts/${name}`, content, isExecutable: true };
}

/** The executor and `run_task`, which are the same for every model. */
export function writeRuntime(ros: RosVersion, provenance: string): GeneratedFile[] {
  const modules = {
    __init__: '"""Runs the tasks of robots."""\n',
    command_line: COMMAND_LINE,
    data: DATA,
    executor: EXECUTOR,
    interrupter: INTERRUPTER,
    model_code: MODEL_CODE,
    peers: PEERS,
    request: REQUEST,
    ros: ros === 1 ? ROS1 : ROS2,
    run_task: RUN_TASK,
    runs: RUNS,
  };
  const starter = (name: string, folder: string): GeneratedFile =>
    program(
      name,
      `from pathlib import Path
import sys

# In catkin's devel space, this file is run by another, in another folder.
HERE = Path(__file__).resolve().parent
sys.path.append(str(HERE))

from task_executor.${name} import main  # noqa: E402

main(HERE / '${folder}')`,
      provenance,
    );
  return [
    starter('executor', 'robots'),
    starter('run_task', 'task_executor/tasks.json'),
    ...Object.entries(modules).map(([name, code]) => ({
      path: `scripts/task_executor/${name}.py`,
      content: `# ${provenance}\n${code}`,
    })),
  ];
}
