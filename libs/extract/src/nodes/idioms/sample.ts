import { PORT_KINDS, asText, portsOf, showLocation, treeOf, type Artifact } from '@roscatalog/models';
import { extract } from '../../extract.ts';

// Small packages for the tests in this folder, each of which shows one way in which real code is written.

type Files = Readonly<Record<string, string | Uint8Array>>;

export const GRAMMARS = decodeURIComponent(
  new URL('../../../../../node_modules/@vscode/tree-sitter-wasm/wasm', import.meta.url).pathname,
);

export function manifest(name: string, ros: 1 | 2): string {
  const tool = ros === 1 ? 'catkin' : 'ament_cmake';
  return `<package><name>${name}</name><version>1.0.0</version><buildtool_depend>${tool}</buildtool_depend></package>`;
}

/** A package whose executable `demo` is built from this code and every other .cpp file. */
export function cppPackage(ros: 1 | 2, code: string, others: Files = {}): Files {
  const sources = Object.keys(others).filter((path) => /^src\/.*\.cpp$/.test(path));
  return {
    'package.xml': manifest('demo', ros),
    'CMakeLists.txt': `project(demo)\nadd_executable(demo src/main.cpp ${sources.join(' ')})`,
    'src/main.cpp': code,
    ...others,
  };
}

/** A package whose executable `demo` is this script. Its indentation is taken off. */
export function pythonPackage(ros: 1 | 2, code: string, others: Files = {}): Files {
  return {
    'package.xml': manifest('demo', ros),
    'CMakeLists.txt': 'project(demo)\ninstall(PROGRAMS scripts/demo DESTINATION lib/demo)',
    'scripts/demo': `#!/usr/bin/env python3\n${dedent(code)}`,
    ...others,
  };
}

/** An rclcpp node whose constructor has this body. `Text` is a message. */
export function rclcppNode(body: string, { before = '', members = '', options = '' } = {}): Files {
  return cppPackage(
    2,
    `#include <std_msgs/msg/string.hpp>
    using Text = std_msgs::msg::String;
    ${before}
    struct Demo : rclcpp::Node {
      Demo() : Node("demo", rclcpp::NodeOptions()${options}) { ${body} }
      ${members}
    };
    int main(int argc, char ** argv) { rclcpp::init(argc, argv); rclcpp::spin(std::make_shared<Demo>()); }`,
  );
}

/** A script that makes `node`, and then runs this code. `String` is a message. */
export function rclpyScript(code: string): Files {
  const start =
    "import rclpy\nfrom std_msgs.msg import String\nrclpy.init()\nnode = rclpy.create_node('demo')";
  return pythonPackage(2, `${start}\n${dedent(code)}\n`);
}

export function dedent(code: string): string {
  const margin = /^ *(?=\S)/m.exec(code)?.[0] ?? '';
  return code.replace(new RegExp(`^${margin}`, 'gm'), '');
}

export async function readSample(
  files: Files,
): Promise<{ artifacts: Record<string, Artifact>; findings: string[] }> {
  const { drafts, findings } = await extract(treeOf(files), { grammars: GRAMMARS });
  return {
    artifacts: Object.fromEntries(drafts.flatMap(({ model }) => Object.entries(model.artifacts ?? {}))),
    findings: findings.map(
      ({ at, severity, message }) => `${at ? showLocation(at) : ''} ${severity} ${message}`,
    ),
  };
}

/** A line for each port and parameter of every node, sorted. A `?` marks a port that is conditional. */
export async function interfaceOf(files: Files): Promise<string[]> {
  const { artifacts } = await readSample(files);
  return Object.values(artifacts)
    .flatMap((artifact) => [
      ...portsOf(artifact).map(
        ({ kind, name, type, conditional }) =>
          `${PORT_KINDS[kind].noun} ${name} ${type}${conditional ? ' ?' : ''}`,
      ),
      ...Object.entries(artifact.parameters ?? {}).map(
        ([name, { type, default: value }]) =>
          `parameter ${name} ${type}${value === undefined ? '' : ` = ${asText(value)}`}`,
      ),
    ])
    .sort();
}
