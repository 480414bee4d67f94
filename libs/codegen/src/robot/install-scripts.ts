import { groupBy } from '@roscatalog/models';
import type { GeneratedFile } from '../generator.ts';
import { python } from '../quote/python.ts';

/** The CMake commands that install `scripts/` where ROS looks for a package's programs. */
export function cmakeForScripts(scripts: GeneratedFile[], isCatkin: boolean): string[] {
  if (scripts.length === 0) return [];
  const programs = scripts.flatMap(({ path, isExecutable }) => (isExecutable ? `  ${path}\n` : [])).join('');
  const destination = `DESTINATION ${isCatkin ? '${CATKIN_PACKAGE_BIN_DESTINATION}' : 'lib/${PROJECT_NAME}'}`;
  return [
    `${isCatkin ? 'catkin_install_python' : 'install'}(PROGRAMS\n${programs}  ${destination})`,
    `install(DIRECTORY scripts/robots scripts/task_executor ${destination})`,
  ];
}

/** The rows of setup.py's `data_files` that do the same. */
export function dataFilesForScripts(scripts: GeneratedFile[]): string[] {
  const folders = groupBy(scripts, ({ path }) => path.slice('scripts'.length, path.lastIndexOf('/')));
  return [...folders].map(([folder, files]) => {
    const paths = files.map(({ path }) => `            ${python(path)},\n`);
    return `        (f'lib/{NAME}${folder}', [\n${paths.join('')}        ]),\n`;
  });
}
