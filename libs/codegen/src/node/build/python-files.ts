import type { GeneratedFile } from '../../generator.ts';
import { licenseOf, versionOf } from '../../package/manifest.ts';
import { python } from '../../quote/python.ts';
import { textOf, when } from '../lines.ts';
import { REWRITTEN } from '../outline.ts';
import { KEPT_IF_CHANGED, type Build } from './build.ts';

/** What makes the `main` of each module an executable. */
export function writePythonFiles(build: Build, summary: string): GeneratedFile[] {
  if (build.buildType === 'ament_python') return setuptoolsFiles(build, summary);
  const setup = `# ${KEPT_IF_CHANGED}

from catkin_pkg.python_setup import generate_distutils_setup
from setuptools import setup

setup(**generate_distutils_setup(packages=[${python(build.interfaces.name)}], package_dir={'': 'src'}))
`;
  return [
    ...scripts(build),
    ...(build.buildType === 'catkin'
      ? [{ path: 'setup.py', content: setup, keep: 'ifChanged' } as const]
      : []),
  ];
}

function scripts({ nodes, interfaces: { name } }: Build): GeneratedFile[] {
  const isShadowed = nodes.some(({ executable }) => executable === `${name}.py`);
  return nodes.map(({ executable, stem, provenance }) => ({
    path: `scripts/${executable}`,
    isExecutable: true,
    content: textOf([
      '#!/usr/bin/env python3',
      `# ${provenance}`,
      `# ${REWRITTEN}`,
      '',
      ...when(
        isShadowed,
        'import sys',
        '',
        `# Here, ${name}.py would be taken for the package.`,
        'del sys.path[0]',
        '',
      ),
      `from ${name}.${stem} import main`,
      '',
      "if __name__ == '__main__':",
      '    main()',
    ]),
  }));
}

function setuptoolsFiles(build: Build, summary: string): GeneratedFile[] {
  const { name } = build.interfaces;
  const entryPoints = build.nodes.map(({ executable, stem }) => ({
    word: `${name}.${stem}:main`,
    line: `${python(`${executable} = ${name}.${stem}:main`)},`,
  }));
  const setup = `# ${KEPT_IF_CHANGED}

from setuptools import find_packages, setup

setup(
    name=${python(name)},
    version=${python(versionOf(build))},
    description=${python(summary)},
    license=${python(licenseOf(build))},
    packages=find_packages(exclude=['test']),
    data_files=[
        ('share/ament_index/resource_index/packages', ['resource/${name}']),
        ('share/${name}', ['package.xml']),
    ],
    entry_points={
        'console_scripts': [
${entryPoints.map(({ line }) => `            ${line}\n`).join('')}        ],
    },
)
`;
  const folders = `[develop]\nscript_dir=$base/lib/${name}\n\n[install]\ninstall_scripts=$base/lib/${name}\n`;
  return [
    { path: 'setup.py', content: setup, keep: 'ifChanged', needs: entryPoints },
    { path: 'setup.cfg', content: folders, keep: 'ifChanged' },
    { path: `resource/${name}`, content: '', keep: 'always' },
  ];
}
