import type { GeneratedFile } from '../../generator.ts';
import { python, pythonComment } from '../../quote/python.ts';
import type { Dialect } from '../dialect.ts';
import type { Extension } from '../extension.ts';
import { paragraphs, sortedOnce, textOf, when, type Lines } from '../lines.ts';
import { REWRITTEN, YOURS, argumentsOf, outline, type Hook, type Outline } from '../outline.ts';
import type { PlannedNode } from '../plan/plan.ts';
import { block, comments, method } from './syntax.ts';

/** A node's base class and its subclass with `main`, as modules in `folder`. */
export function writePythonClasses(
  node: PlannedNode,
  dialect: Dialect,
  extension: Extension,
  folder: string,
): GeneratedFile[] {
  const contents = outline(node, dialect, extension, {
    invoke: (name, port) => `self.${name}(${argumentsOf(port, dialect).join(', ')})`,
    define: (name, body) => method(name, [], body),
    quote: python,
  });
  return [
    {
      path: `${folder}/${node.stem}_base.py`,
      content: textOf(baseClass(node, dialect, contents, extension.members)),
    },
    {
      path: `${folder}/${node.stem}.py`,
      content: textOf(subclass(node, dialect, contents.hooks)),
      keep: 'always',
    },
  ];
}

function define({ name, port, remarks, body }: Hook, dialect: Dialect): Lines {
  return [...remarks.map(pythonComment), ...method(name, argumentsOf(port, dialect), body)];
}

/** The standard library first, and then the rest by module, as ROS's linters ask. */
function sortImports(lines: Lines): Lines {
  const moduleOf = (line: string): string => line.split(' ')[1] ?? '';
  const sorted = sortedOnce(lines).sort((a, b) => moduleOf(a).localeCompare(moduleOf(b), 'en'));
  const isStandard = (line: string): boolean =>
    /^(collections|copy|json|math|sys|time)$/.test(moduleOf(line));
  return paragraphs([sorted.filter(isStandard), sorted.filter((line) => !isStandard(line))]);
}

function baseClass(node: PlannedNode, dialect: Dialect, contents: Outline, members: Lines): Lines {
  const { parent, takes, initialise } = dialect.frame(node);
  const { phases } = contents;
  const body = paragraphs([
    [dialect.ros === 1 ? `NODE_NAME = ${python(node.nodeName)}` : `IS_MANAGED = ${python(node.isLifecycle)}`],
    method(
      '__init__',
      when(takes, takes),
      paragraphs([
        [...initialise, 'self._is_started = False', 'self._is_active = False'],
        contents.construct,
      ]),
    ),
    method('start_node', [], ['self._is_started = True', ...phases.start]),
    method('activate_node', [], ['self._is_active = True', ...phases.activate]),
    method('deactivate_node', [], [...phases.deactivate, 'self._is_active = False']),
    method(
      'stop_node',
      [],
      [
        ...block('if self._is_active', 'self.deactivate_node()'),
        ...block('if self._is_started', ...phases.stop, 'self._is_started = False'),
      ],
    ),
    ...contents.hooks.map((hook) => define(hook, dialect)),
    ...contents.methods,
    members,
    ...contents.internals,
  ]);
  return paragraphs(
    [
      [pythonComment(node.provenance), pythonComment(REWRITTEN), '', ...sortImports(contents.imports)],
      [
        ...comments(node.artifact.description ?? ''),
        ...block(`class ${node.baseName}${parent ? `(${parent})` : ''}`, '', ...body),
      ],
    ],
    2,
  );
}

/** Each override calls the base's method, so that a body which the model gains later is not hidden. */
function subclass(node: PlannedNode, dialect: Dialect, hooks: Hook[]): Lines {
  const overrides = hooks
    .filter(({ isOpen }) => isOpen)
    .map((hook) => {
      const inherited = `super().${hook.name}(${argumentsOf(hook.port, dialect).join(', ')})`;
      const hasResult = dialect.ros === 2 && hook.port?.kind === 'actionservers';
      return define({ ...hook, body: [hasResult ? `return ${inherited}` : inherited] }, dialect);
    });
  const imports = [
    `from ${node.package}.${node.stem}_base import ${node.baseName}`,
    `from ${node.package}.run_node import run_node`,
  ];
  return paragraphs(
    [
      [pythonComment(YOURS), '', ...sortImports(imports)],
      block(`class ${node.className}(${node.baseName})`, ...overrides.flatMap((lines) => ['', ...lines])),
      block('def main()', `run_node(${node.className})`),
    ],
    2,
  );
}
