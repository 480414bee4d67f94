import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { user } from './catalog.ts';
import { ROS1 } from './needs.ts';
import { sourced, succeed } from './ros.ts';

/** A workspace of generated packages, for catkin or colcon. */
export function workspace(ros: 1 | 2, files: Record<string, string>) {
  const me = user(files);
  const env = ros === 1 ? { ...ROS1.env, HOME: me.home } : process.env;
  return {
    ...me,
    /** Runs `catalog generate` into `src/<name>`. */
    async generate(target: string, subject: string, name: string, ...options: string[]) {
      const where = ['--ros', String(ros), '--name', name, '--out', `src/${name}`];
      const result = await me.catalog('generate', target, subject, ...where, ...options);
      expect(result.code, result.all).toBe(0);
      return result;
    },
    /** Builds and installs everything, removes what was not installed, and gives the environment to run it in. */
    async build() {
      if (ros === 1) {
        const options = [`-DPYTHON_EXECUTABLE=${ROS1.python}`, '-DCATKIN_ENABLE_TESTING=OFF'];
        await succeed('catkin_make', ['install', ...options], me.cwd, {
          ...env,
          ROS_LANG_DISABLE: 'genlisp',
        });
      } else {
        const options = [
          `-DPython3_EXECUTABLE=${ROS1.python}`,
          `-DPYTHON_EXECUTABLE=${ROS1.python}`,
          '-DBUILD_TESTING=OFF',
        ];
        await succeed('colcon', ['build', '--merge-install', '--cmake-args', ...options], me.cwd, env);
      }
      for (const folder of ['src', 'devel', 'build'].map((name) => join(me.cwd, name)))
        if (existsSync(folder)) rmSync(folder, { recursive: true });
      return {
        ros,
        prefix: join(me.cwd, 'install'),
        env: await sourced(join(me.cwd, 'install/setup.bash'), env),
      };
    },
  };
}

export type Built = Awaited<ReturnType<ReturnType<typeof workspace>['build']>>;
