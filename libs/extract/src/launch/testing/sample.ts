import {
  catalogOf,
  compareText,
  joinNames,
  resolve,
  showLocation,
  showValue,
  systemsOf,
  treeOf,
  type Entry,
  type Graph,
  type GraphNode,
  type RosVersion,
  type System,
} from '@roscatalog/models';
import { extract } from '../../extract.ts';
import { GRAMMARS, dedent, manifest } from '../../nodes/idioms/sample.ts';

/** A package `demo`, and the nodes that the first of its files starts. */
export interface Case {
  title: string;
  files: Readonly<Record<string, string>>;
  /** By the arguments, as on a command line. Each node is written as `showNode` writes it. */
  nodes: Readonly<Record<string, readonly string[]>>;
}

const IMPORTS = `
import os, yaml
from pathlib import Path
from ament_index_python.packages import get_package_share_directory
from launch import LaunchDescription, Substitution
from launch.actions import *
from launch.conditions import *
from launch.event_handlers import *
from launch.launch_description_sources import *
from launch.substitutions import *
from launch_ros.actions import *
from launch_ros.descriptions import ComposableNode, ParameterFile, ParameterValue
from launch_ros.substitutions import FindPackageShare
`
  .trim()
  .replaceAll('\n', '; ');

/** A Python launch file gets all the imports on its first line. */
export function packageOf(ros: RosVersion, files: Case['files']): Record<string, string> {
  const written = Object.entries(files).map(([path, text]): [string, string] => [
    path,
    (path.endsWith('.launch.py') ? IMPORTS : '') + dedent(text),
  ]);
  return { 'package.xml': manifest('demo', ros), ...Object.fromEntries(written) };
}

export interface Imported {
  entry: Entry | undefined;
  /** That of the first file. */
  system: System | undefined;
  findings: string[];
  graph: (args?: string) => Graph | undefined;
  nodes: (args?: string) => string[];
}

export async function importSample(
  ros: RosVersion,
  files: Case['files'],
  distro?: string,
): Promise<Imported> {
  const { drafts, findings } = await extract(treeOf(packageOf(ros, files)), { grammars: GRAMMARS });
  const entries = drafts.map(({ model }) => model);
  const found = entries.flatMap(systemsOf).find(({ system }) => system.at === Object.keys(files)[0]);
  const graph = (args = ''): Graph | undefined => {
    const given = args
      .split(' ')
      .filter(Boolean)
      .map((word) => word.split(':=') as [string, string]);
    return found && resolve(found, new Map(given), { ...catalogOf(entries), distro });
  };
  return {
    entry: entries[0],
    system: found?.system,
    findings: findings.map(
      ({ at, severity, message }) => `${at ? showLocation(at) : ''} ${severity} ${message}`,
    ),
    graph,
    nodes: (args) => graph(args)?.nodes.map(showNode).sort() ?? [],
  };
}

/** Such as `demo/talker /left/mouth chatter:=speech rate=2.0`. A node with no name is `_`, and an uncertain one ends in `?`. */
function showNode(node: GraphNode): string {
  return [
    `${node.package}/${node.executable ?? node.plugin ?? ''}`,
    joinNames(node.namespace, node.isNamed ? node.name : '_'),
    ...[...node.remap].map(([from, to]) => `${from}:=${to}`).sort(compareText),
    ...[...node.parameters].map(([name, value]) => `${name}=${showValue(value)}`).sort(compareText),
    ...(node.isUncertain ? ['?'] : []),
  ].join(' ');
}
