import type { Build, Component, Script, Target } from '../build/build.ts';
import { inFolder } from '../build/tree-index.ts';
import { runComponent, runMain, MAIN } from '../cpp/run-cpp.ts';
import type { Outside } from '../evaluate/outside.ts';
import type { LanguageName } from '../evaluate/parsers.ts';
import type { Site } from '../evaluate/values.ts';
import type { Package } from '../packages/find-packages.ts';
import { Interpreter } from '../python/interpreter.ts';
import { runScript } from '../python/run-python.ts';
import type { Definitions } from '../ros/definitions.ts';
import { noteUnread } from '../ros/handed-out.ts';
import { containerOptions } from '../ros/node-options.ts';
import { rosOutside } from '../ros/outside.ts';
import { Process, type FoundNode } from '../ros/process.ts';
import type { Codebase } from './codebase.ts';
import { follow, machineFor, type EntryPoint } from './follow.ts';
import { settleNodes } from './settle-nodes.ts';

/** A node, with the ways to start it. */
export interface Runnable {
  node: FoundNode;
  /** All the nodes of its executable or component, the main one first. */
  program: readonly FoundNode[];
  executable: string | undefined;
  plugin: string | undefined;
}

export interface Setting {
  pkg: Package;
  build: Build;
  codebase: Codebase;
  definitions: Definitions;
}

/** The nodes of a package. Of those in one executable, the main one comes first. */
export function findNodes(setting: Setting): Runnable[] {
  const { executables, scripts, components } = setting.build;
  const programs = [
    ...executables.map((target) => ({
      name: target.name,
      nodes: mainFirst(followExecutable(target, setting), target.name),
    })),
    ...scripts.map((script) => ({
      name: script.name,
      nodes: mainFirst(followScript(script, setting), script.name),
    })),
  ];
  const isMadeOf = (node: FoundNode | undefined, { className }: Component): boolean =>
    node?.self?.class?.name === className.replaceAll('::', '.');
  const pluginOf = (component: Component | undefined): string | undefined =>
    component?.lookupName ?? component?.className;
  // A component that an executable runs as its main node needs no artifact of its own.
  const separate = components.filter(
    (each) => each.executable ?? !programs.some(({ nodes }) => isMadeOf(nodes[0], each)),
  );
  return [
    ...separate.flatMap((component) =>
      followComponent(component, setting).map((node, index, program) => ({
        node,
        program,
        executable: component.executable,
        plugin: index === 0 ? pluginOf(component) : undefined,
      })),
    ),
    ...programs.flatMap(({ name, nodes }) =>
      nodes.map((node) => ({
        node,
        program: nodes,
        executable: name,
        plugin: node.owner ? undefined : pluginOf(components.find((each) => isMadeOf(node, each))),
      })),
    ),
  ];
}

function mainFirst(nodes: readonly FoundNode[], executable: string): FoundNode[] {
  const isNamedSo = ({ name, owner }: FoundNode): number =>
    Number(!owner && [name.value, `${name.value}_node`].includes(executable));
  return nodes.toSorted((a, b) => isNamedSo(b) - isNamedSo(a));
}

function followExecutable({ name, sources, definitions }: Target, setting: Setting): FoundNode[] {
  const { texts } = setting.codebase.sources;
  const units = definitions ? setting.codebase.units.compiledWith(definitions) : setting.codebase.units;
  const path = sources.find((each) => MAIN.test(texts.get(each) ?? '')) ?? sources[0];
  if (path === undefined) return [];
  return followProgram('cpp', { path, line: 1, name }, setting, (process, outside) => {
    runMain({
      machine: process.machine,
      outside,
      units,
      reach: setting.codebase.reachOf(setting.pkg),
      sources,
    });
    for (const component of setting.build.components.filter(({ lookupName = '' }) =>
      process.plugins.includes(lookupName),
    ))
      startComponent(component, process, outside, setting);
  });
}

function followComponent(component: Component, setting: Setting): FoundNode[] {
  if (isStale(component, setting)) return [];
  const site = { path: component.sources[0] ?? inFolder(setting.pkg.folder, 'CMakeLists.txt'), line: 1 };
  return followProgram('cpp', { ...site, name: component.className }, setting, (process, outside) => {
    // A nodelet is a node whatever it does, and so is a component whose class cannot be read.
    if (process.ros === 1) process.handleAmong([], site);
    process.start = startComponent(component, process, outside, setting) ?? site;
    if (process.ros === 1 && process.nodes[0]) process.nodes[0].site = process.start;
  });
}

/** A plugin file may still list a class that has left the package. */
function isStale({ className, lookupName }: Component, { pkg, codebase }: Setting): boolean {
  const word = new RegExp(String.raw`\b${/\w*$/.exec(className)?.[0] ?? ''}\b`);
  return (
    lookupName !== undefined && !pkg.paths.some((path) => word.test(codebase.sources.texts.get(path) ?? ''))
  );
}

/** Gives the place of its class. */
function startComponent(
  { className, sources }: Component,
  { machine, ros }: Process,
  outside: Outside,
  { pkg, build, codebase }: Setting,
): Site | undefined {
  const all = sources.length > 0 ? sources : build.libraries.flatMap((library) => library.sources);
  return runComponent(
    className,
    { machine, outside, units: codebase.units, reach: codebase.reachOf(pkg), sources: all },
    ros === 1 ? [] : [containerOptions()],
  );
}

function followScript(script: Script, setting: Setting): FoundNode[] {
  const { scripts, sources } = setting.codebase;
  const home = inFolder(setting.pkg.folder, 'setup.py');
  const path = 'path' in script ? script.path : scripts.find(script.module, home);
  const isPython =
    path !== undefined && (path.endsWith('.py') || /^#!.*python/.test(sources.texts.get(path) ?? ''));
  if (!isPython) return [];
  return followProgram('python', { path, line: 1, name: script.name }, setting, ({ machine }, outside) => {
    runScript(script, home, new Interpreter(machine, outside, scripts));
  });
}

function followProgram(
  language: LanguageName,
  entry: EntryPoint,
  { pkg, codebase, definitions }: Setting,
  start: (process: Process, outside: Outside) => void,
): FoundNode[] {
  const process = new Process(machineFor(entry, codebase.sources), pkg.model.ros, definitions);
  follow(
    process,
    () => {
      start(process, rosOutside(process, language));
    },
    entry,
    codebase.sources,
  );
  if (process.start) process.handleAmong([], process.start);
  const nodes = settleNodes(process);
  for (const node of nodes)
    if (process.ros === 2 && !node.self && !node.unread)
      noteUnread(node, 'the code that makes the node was not found', node.site);
  return nodes;
}
