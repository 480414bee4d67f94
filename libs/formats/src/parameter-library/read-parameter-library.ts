import type { Finding, Parameter } from '@roscatalog/models';
import { readLenientYaml, type YamlNode } from '../lenient-yaml/read-lenient-yaml.ts';
import { SourceText, SyntaxFault } from '../text/source-text.ts';
import { readDefinition } from './read-definition.ts';

const MAP = '__map_';

export interface LibraryParameter {
  /** Dotted. A step that stands for each item of another parameter is `*`. */
  name: string;
  /** For each `*`, the name that the file gives the list of its items. */
  lists?: string[];
  parameter: Parameter;
  line: number;
}

export interface ParameterLibraryReading {
  /** The top key, which names the generated code's namespace and is no part of a parameter's name. */
  namespace: string;
  parameters: LibraryParameter[];
  findings: Finding[];
}

/** Reads the YAML from which generate_parameter_library makes a node's parameters. */
export function readParameterLibrary(text: string, file: string): ParameterLibraryReading {
  const source = new SourceText(file, text);
  const parameters: LibraryParameter[] = [];

  function readGroup(group: YamlNode, steps: readonly string[]): void {
    for (const [key, node] of group.members ?? []) {
      const path = [...steps, key];
      if (isGroup(node)) readGroup(node, path);
      else {
        const parameter = readDefinition(node, source);
        if (parameter && !node.members?.has('default_value')) parameter.required = true;
        const name = path.map((step) => (step.startsWith(MAP) ? '*' : step)).join('.');
        const lists = path.filter((step) => step.startsWith(MAP)).map((step) => step.slice(MAP.length));
        if (parameter)
          parameters.push({ name, ...(lists.length > 0 && { lists }), parameter, line: node.at.line });
      }
    }
  }

  const namespace = source.attempt(() => {
    const root = readLenientYaml(source);
    const [top, extra] = root.members ?? [];
    if (!top?.[1].members) {
      const hint = 'start the file with a key that names the namespace, and indent the parameters under it';
      throw new SyntaxFault(top?.[1].at ?? root.at, 'expected a namespace with parameters in it', hint);
    }
    if (extra)
      source.error(extra[1].at, 'a parameter library has only one top key', `indent this under ${top[0]}`);
    readGroup(top[1], []);
    return top[0];
  });
  return { namespace: namespace ?? '', parameters, findings: source.findings };
}

/** A group may hold a parameter that is itself called `type`. */
function isGroup({ members }: YamlNode): boolean {
  if (!members || members.get('type')?.text !== undefined) return false;
  const [first] = members.values();
  return !first || first.members !== undefined;
}
