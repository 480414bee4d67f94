import type { GeneratedFile } from '../../generator.ts';
import { cpp, cppComment } from '../../quote/cpp.ts';
import type { Dialect } from '../dialect.ts';
import type { Extension } from '../extension.ts';
import { call, indent, paragraphs, sortedOnce, textOf, when, type Lines } from '../lines.ts';
import { REWRITTEN, YOURS, argumentsOf, outline, type Hook, type Outline } from '../outline.ts';
import type { PlannedNode, PlannedPort } from '../plan/plan.ts';
import { block, comments, includes, method } from './syntax.ts';

/** A node's base class, as a header in `folder`, and its subclass with `main`. */
export function writeCppClasses(
  node: PlannedNode,
  dialect: Dialect,
  extension: Extension,
  folder: string,
): GeneratedFile[] {
  const contents = outline(node, dialect, extension, {
    invoke: (name, port) => `${name}(${argumentsOf(port, dialect).join(', ')});`,
    define: (name, body) => method(`void ${name}()`, body),
    quote: cpp,
  });
  return [
    {
      path: `${folder}/${node.stem}_base.hpp`,
      content: textOf(baseClass(node, dialect, contents, extension.members)),
    },
    {
      path: `src/${node.stem}.cpp`,
      content: textOf(subclass(node, dialect, contents.hooks)),
      keep: 'always',
    },
  ];
}

function declarationsOf(port: PlannedPort | undefined, dialect: Dialect): string[] {
  if (!port) return [];
  const { name } = dialect.type(port.type);
  if (port.kind === 'subscribers') return [`const ${name} & message`];
  if (port.kind === 'serviceservers')
    return [`const ${name}::Request & request`, `${name}::Response & response`];
  const goal = dialect.goal(port);
  return [`${goal.type} ${goal.name}`];
}

function virtualMethod({ name, port, remarks, body }: Hook, dialect: Dialect): Lines {
  const words = new Set(body.flatMap((line) => line.split(/\W+/)));
  const names = argumentsOf(port, dialect);
  const declarations = declarationsOf(port, dialect).map((declaration, index) =>
    words.has(names[index] ?? '') ? declaration : `[[maybe_unused]] ${declaration}`,
  );
  return [...remarks.map(cppComment), ...method(call(`virtual void ${name}`, declarations, 2), body)];
}

function phaseMethods({ phases }: Outline): Lines[] {
  return [
    [
      '// The phases are not run by the constructor or destructor, from where no call reaches the subclass.',
      ...method('void start_node()', ['is_started_ = true;', ...phases.start]),
    ],
    method('void activate_node()', ['is_active_ = true;', ...phases.activate]),
    method('void deactivate_node()', [...phases.deactivate, 'is_active_ = false;']),
    method('void stop_node()', [
      ...block('if (is_active_)', 'deactivate_node();'),
      ...block('if (is_started_)', ...phases.stop, 'is_started_ = false;'),
    ]),
  ];
}

function baseClass(node: PlannedNode, dialect: Dialect, contents: Outline, members: Lines): Lines {
  const { baseName } = node;
  const { parent, takes, initialise } = dialect.frame(node);
  const headers = sortedOnce([
    ...includes('algorithm', 'cmath', 'cstdint', 'limits', 'memory', 'string', 'vector'),
    ...contents.imports,
  ]);
  const section = (access: string, blocks: Lines[]): Lines => [
    `${access}:`,
    ...indent(paragraphs(blocks), 2),
  ];
  return paragraphs([
    [cppComment(node.provenance), cppComment(REWRITTEN)],
    ['#pragma once'],
    headers.filter((line) => !line.includes('.')),
    headers.filter((line) => line.includes('.')),
    [`namespace ${node.package}`, '{'],
    [
      ...comments(node.artifact.description ?? ''),
      `class ${baseName}${parent ? ` : public ${parent}` : ''}`,
      '{',
      ...section('public', [
        dialect.ros === 1
          ? [`static constexpr const char * NODE_NAME = ${cpp(node.nodeName)};`]
          : [`static constexpr bool IS_MANAGED = ${cpp(node.isLifecycle)};`],
        method([`${takes ? 'explicit ' : ''}${baseName}(${takes})`, ...initialise], contents.construct),
        when(!parent, `virtual ~${baseName}() = default;`),
        ...phaseMethods(contents),
      ]),
    ],
    section('protected', [
      ...contents.hooks.map((hook) => virtualMethod(hook, dialect)),
      ...contents.methods,
      contents.fields,
      members,
    ]),
    [
      ...section('private', [
        ...contents.internals,
        ['bool is_started_ = false;', 'bool is_active_ = false;'],
      ]),
      '};',
    ],
    [`}  // namespace ${node.package}`],
  ]);
}

/** Each override calls the base's method, so that a body which the model gains later is not hidden. */
function subclass(node: PlannedNode, dialect: Dialect, hooks: Hook[]): Lines {
  const { className, baseName } = node;
  const overrides = hooks
    .filter(({ isOpen }) => isOpen)
    .map(({ name, port, remarks }) => [
      ...remarks.map(cppComment),
      ...method(call(`void ${name}`, declarationsOf(port, dialect), 2, ' override'), [
        `${baseName}::${name}(${argumentsOf(port, dialect).join(', ')});`,
      ]),
    ]);
  return paragraphs([
    [cppComment(YOURS)],
    sortedOnce([
      `#include "${node.package}/${node.stem}_base.hpp"`,
      `#include "${node.package}/run_node.hpp"`,
    ]),
    [`namespace ${node.package}`, '{'],
    [
      `class ${className} : public ${baseName}`,
      '{',
      'public:',
      `  using ${baseName}::${baseName};`,
      ...when(overrides.length > 0, '', 'protected:', ...indent(paragraphs(overrides), 2)),
      '};',
    ],
    [`}  // namespace ${node.package}`],
    method('int main(int argc, char ** argv)', [
      `return ${node.package}::run_node<${node.package}::${className}>(argc, argv);`,
    ]),
  ]);
}
