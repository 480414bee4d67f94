import type { GeneratedFile } from '../generator.ts';
import { python } from '../quote/python.ts';
import { cmakeForScripts, dataFilesForScripts } from '../robot/install-scripts.ts';
import { licenseOf, summaryOf, versionOf, type BuildType } from './manifest.ts';
import type { PlannedPackage } from './plan-package.ts';

/** The files that install the folders of `installed`, and the `scripts` of robots. */
export function writeBuildFiles(
  planned: PlannedPackage,
  buildType: BuildType,
  { installed, scripts }: Record<'installed' | 'scripts', GeneratedFile[]>,
  provenance: string,
): GeneratedFile[] {
  const { name } = planned;
  const folders = [...new Set(installed.map(({ path }) => path.split('/', 1).join()))].sort();
  if (buildType === 'ament_python')
    return [
      { path: 'setup.py', content: setupScript(planned, folders, scripts, provenance) },
      { path: `resource/${name}`, content: '' },
    ];
  const install = (destination: string): string =>
    `install(DIRECTORY ${folders.join(' ')} DESTINATION ${destination})`;
  const programs = cmakeForScripts(scripts, buildType === 'catkin');
  const steps =
    buildType === 'catkin'
      ? ['catkin_package()', install('${CATKIN_PACKAGE_SHARE_DESTINATION}'), ...programs]
      : [install('share/${PROJECT_NAME}'), ...programs, 'ament_package()'];
  const content = `# ${provenance}
cmake_minimum_required(VERSION 3.10)
project(${name})

find_package(${buildType} REQUIRED)

${steps.join('\n\n')}
`;
  return [{ path: 'CMakeLists.txt', content }];
}

function setupScript(
  planned: PlannedPackage,
  folders: string[],
  scripts: GeneratedFile[],
  provenance: string,
): string {
  const rows = folders.map((folder) => `        (f'share/{NAME}/${folder}', glob('${folder}/*.*')),\n`);
  return `"""${provenance}"""

from glob import glob

from setuptools import setup

NAME = ${python(planned.name)}

setup(
    name=NAME,
    version=${python(versionOf(planned))},
    description=${python(summaryOf(planned))},
    license=${python(licenseOf(planned))},
    packages=[],
    data_files=[
        ('share/ament_index/resource_index/packages', [f'resource/{NAME}']),
        (f'share/{NAME}', ['package.xml']),
${[...rows, ...dataFilesForScripts(scripts)].join('')}    ],
)
`;
}
