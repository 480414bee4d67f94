import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ROS1, needs, needsRos2 } from './support/needs.ts';
import { FIXTURES, LOOPBACK, freePort, launch } from './support/ros.ts';
import { workspace } from './support/workspace.ts';

const CODE = {
  1: {
    setup: "rospy.init_node('mine', anonymous=True); name = rospy.get_namespace()[1:-1]",
    gauge: `import rospy
      from std_msgs.msg import Float64
      rospy.init_node('gauge', anonymous=True)
      level = rospy.Publisher('level', Float64, queue_size=1, latch=True)
      level.publish(rospy.get_param('~level'))
      rospy.spin()`,
  },
  2: {
    setup: `from rcl_interfaces.srv import ListParameters
      client = node.create_client(ListParameters, 'executor/list_parameters')
      client.wait_for_service()
      rclpy.spin_until_future_complete(node, client.call_async(ListParameters.Request()))
      name = node.get_namespace()[1:]`,
    gauge: `import rclpy
      from std_msgs.msg import Float64
      rclpy.init()
      node = rclpy.create_node('gauge')
      level = node.create_publisher(Float64, 'level', 1)
      node.declare_parameter('level', 0.0)
      node.create_timer(0.2, lambda: level.publish(Float64(data=node.get_parameter('level').value)))
      rclpy.spin(node)`,
  },
};

const model = (ros: 1 | 2) => `
name: crew
ros: ${ros}
artifacts:
  gauge:
    script: |
      ${CODE[ros].gauge}
systems:
  worker:
    nodes:
      gauge: { from: crew.gauge, parameters: { level: 2.5 } }
    publishedData:
      level: { topic: level }
    setup: |
      import os, time
      ${CODE[ros].setup}
      def write(*words):
          with open(os.environ['DIARY'], 'a') as diary:
              print(name, *words, file=diary)
      write('setup')
    simpleActions:
      note: { arguments: [what], code: write(repr(what)) }
      pause: { arguments: [seconds], code: time.sleep(seconds) }
      verse:
        code: |
          write(repr("""a
            b"""))
      jam: { code: raise OSError('jammed') }
      drive:
        code: |
          try:
              write('driving')
              time.sleep(600)
          finally:
              write('braked')
      patrol:
        code: |
          while not cancelled():
              time.sleep(0.05)
          write('parked')
tasks:
  relay:
    arguments: { load: {}, label: { default: x } }
    parts:
      first:
        steps:
          - { action: pause, arguments: [0.3] }
          - { action: note, arguments: [[$(var load), $(var label), 1.0, "$(var load) kg"]], id: handed }
      second:
        steps:
          - { action: verse, after: [handed] }
`;

it.for([1, 2] as const)(
  'generated robots run tasks on ROS %i',
  { timeout: 240_000 },
  async (ros, context) => {
    if (ros === 1) needs(context, 'catkin with roscpp');
    else needsRos2(context);
    const space = workspace(ros, { 'crew.yaml': model(ros) });
    const { stderr } = await space.generate('package', 'crew.yaml', 'renamed');
    expect(stderr).toContain("the model's own code is copied in as it is");
    const built = await space.build();
    const port = await freePort();
    const diaryFile = join(space.cwd, 'diary');
    const env = {
      ...built.env,
      ...(ros === 1 ? { ROS_MASTER_URI: `http://127.0.0.1:${port}`, ROS_IP: '127.0.0.1' } : LOOPBACK),
      DIARY: diaryFile,
    };
    const diary = () => (existsSync(diaryFile) ? readFileSync(diaryFile, 'utf8').trim().split('\n') : []);
    const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000, interval: 50 });
    const startRobot = (...words: string[]) =>
      ros === 1
        ? launch('roslaunch', ['-p', String(port), 'renamed', 'worker.launch', ...words], env)
        : launch('ros2', ['launch', '--noninteractive', 'renamed', 'worker.launch.py', ...words], env);

    function start(file: string, ...words: string[]) {
      const child = spawn(file, words, { cwd: space.cwd, env });
      onTestFinished(() => void child.kill('SIGKILL'));
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
      return {
        says: (text: string) => until(() => expect(output).toContain(text)),
        interrupt: () => child.kill('SIGINT'),
        done: once(child, 'close').then(([code]) => ({ code, output })),
      };
    }
    const runTask = (...words: string[]) => start(join(built.prefix, 'lib/renamed/run_task'), ...words);
    /** A task of another package, with a part for each robot. */
    function runFile(task: string, steps: Record<string, object[]>) {
      const parts = Object.entries(steps).map(([name, each]) => ({ name, proposed: { name }, steps: each }));
      writeFileSync(join(space.cwd, task), JSON.stringify({ task, arguments: {}, parts }));
      return runTask(task);
    }
    async function ends(run: ReturnType<typeof start>, code: number, ...lines: string[]) {
      const result = await run.done;
      for (const line of lines) expect(result.output).toContain(line);
      expect(result.code, result.output).toBe(code);
    }

    // The second robot starts only when the step that it waits for is done, and another run has followed that.
    startRobot();
    const relay = runTask('relay', 'first=worker', 'second=other', 'load:=3', 'label:=007');
    await relay.says('/worker succeeded');
    const listener = start(ROS1.python, join(FIXTURES, 'ask_robot.py'), String(ros), 'worker');
    await ends(listener, 0, '"level": 2.5', '"state": "refused"', 'the request is not JSON');
    startRobot('namespace:=other');
    await ends(relay, 0, '/other running: verse', '/other succeeded');
    expect(diary()).toEqual([
      'worker setup',
      "worker [3, '007', 1.0, '3 kg']",
      'other setup',
      String.raw`other 'a\n  b'`,
    ]);

    // The ids are those of the run before, which must not count.
    const note = (what: string, more = {}) => ({ action: 'note', arguments: [what], ...more });
    const pause = { action: 'pause', arguments: [0.4] };
    await ends(
      runFile('failing', {
        worker: [
          pause,
          note('ready'),
          note('met', { sync: 's' }),
          pause,
          note('handed', { id: 'handed' }),
          { action: 'jam', id: 'j' },
        ],
        other: [
          note('met', { sync: 's' }),
          note('taken', { after: ['handed'] }),
          note('never', { after: ['j'] }),
        ],
      }),
      1,
      '/worker failed: jam: OSError: jammed',
      '/other failed: note: it waits for jam of /worker, which has failed',
    );
    const order = diary()
      .slice(4)
      .map((line) => line.split("'")[1]);
    expect(order).toEqual(['ready', 'met', 'met', 'handed', 'taken']);

    const long = runFile('long', { worker: [{ action: 'drive' }], other: [{ action: 'patrol' }] });
    await long.says('/other running: patrol');
    await until(() => expect(diary()).toContain('worker driving'));
    await ends(runFile('extra', { worker: [pause] }), 2, '/worker refused: the robot is busy with long');
    long.interrupt();
    await ends(long, 130, '/worker cancelled: drive', '/other cancelled: patrol');
    expect(diary().slice(-2).sort()).toEqual(['other parked', 'worker braked']);

    await Promise.all([
      ends(runFile('unknown', { other: [{ action: 'fly' }] }), 2, 'the robot has no action fly'),
      ends(runTask('relay', 'second=other'), 2, 'relay needs a value for load'),
      ends(
        runFile('circle', {
          a: [note('', { id: 'a', after: ['b'] })],
          b: [note('', { id: 'b', after: ['a'] })],
        }),
        2,
        'would wait for ever',
      ),
    ]);
  },
);
