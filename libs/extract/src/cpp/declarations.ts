import type { Syntax } from '../evaluate/syntax.ts';
import type { Site } from '../evaluate/values.ts';
import {
  declaratorsOf,
  nameOfDefined,
  parametersOf,
  templateParametersOf,
  type Declarator,
  type Parameter,
  type TemplateParameter,
} from './declarators.ts';
import { dotted, lastName, parseName, within, type Name } from './names.ts';

interface Common {
  file: string;
  template: readonly TemplateParameter[];
}

export interface ClassDeclaration extends Common {
  kind: 'class';
  bases: Name[];
  fields: Declarator[];
  methods: string[];
  site: Site;
}

export interface FunctionDeclaration extends Common {
  kind: 'function';
  returns: Name;
  parameters: Parameter[];
  /** What a method that is defined outside its class calls the class's template parameters. */
  ownerTemplate: readonly string[];
  /** The arguments in `template <> void Driver<Node>::init()`. */
  ownerSpecializes: readonly Name[] | undefined;
  /** The arguments in `template <> void load<int>()`. */
  specializes: readonly Name[] | undefined;
  body: Syntax | undefined;
  /** All of it, as written. */
  node: Syntax;
  isVirtual: boolean;
  isPure: boolean;
  isStatic: boolean;
}

/** `template <> struct Traits<Image>`, listed under the template's name. The class itself is listed as `ownName`. */
export interface Specialization extends Common {
  kind: 'specialization';
  specializes: readonly Name[];
  ownName: string;
}

export type VariableDeclaration = Common & Declarator & { kind: 'variable'; isDefinition: boolean };

export type Declaration =
  | ClassDeclaration
  | FunctionDeclaration
  | VariableDeclaration
  | Specialization
  | (Common & { kind: 'alias'; target: Name })
  | (Common & { kind: 'enumerator'; base: Syntax | undefined; offset: number })
  // A `template` is a class template without a body, which may have specializations.
  | (Common & { kind: 'namespace' | 'enum' | 'template' });

/** What one file declares, whichever program it is part of. */
export interface Declarations {
  /** By dotted name. */
  named: [path: string, Declaration][];
  /** Members that are defined outside their class, such as `Finder::scan`, by the namespace that they stand in. */
  qualified: [namespace: string, name: string, Declaration][];
  /** The namespaces of its `using namespace`. */
  usings: string[];
}

interface Place {
  scope: string;
  template: readonly TemplateParameter[];
  owner?: ClassDeclaration | undefined;
}

export function readDeclarations(root: Syntax): Declarations {
  const found: Declarations = { named: [], qualified: [], usings: [] };
  const file = root.origin.path;
  const owners = new Set<string>();
  let namespace = '';
  const add = (scope: string, name: string, declaration: Declaration): void => {
    const path = within(scope, name);
    const inner = namespace ? path.slice(namespace.length + 1) : path;
    const first = inner.includes('.') ? inner.slice(0, inner.indexOf('.')) : inner;
    const { kind } = declaration;
    if (kind === 'class' || kind === 'enum' || kind === 'namespace') owners.add(path);
    if (first === inner || owners.has(within(namespace, first))) found.named.push([path, declaration]);
    else found.qualified.push([namespace, inner, declaration]);
  };

  function read(node: Syntax, place: Place): void {
    const { scope, template } = place;
    switch (node.type) {
      case 'namespace_definition': {
        let inner = scope;
        for (const { name } of node.text.startsWith('inline')
          ? []
          : parseName(node.child('name')?.text ?? '').steps)
          add('', (inner = within(inner, name)), { kind: 'namespace', file, template });
        namespace = inner;
        for (const child of node.child('body')?.children ?? []) read(child, { scope: inner, template });
        namespace = scope;
        return;
      }
      case 'template_declaration': {
        const inner = { ...place, template: templateParametersOf(node.child('parameters')) };
        for (const child of node.children.slice(1)) read(child, inner);
        return;
      }
      case 'class_specifier':
      case 'struct_specifier':
        readClass(node, nameOfDefined(node), place);
        return;
      case 'enum_specifier':
        readEnum(node, place);
        return;
      case 'using_declaration':
      case 'alias_declaration':
      case 'namespace_alias_definition': {
        const { name, target } = aliasOf(node);
        if (name === undefined)
          found.usings.push(dotted(target), ...(scope ? [within(scope, dotted(target))] : []));
        // In a class, `using Base::name` brings in what a search of the bases finds anyway.
        else if (!place.owner || node.type !== 'using_declaration')
          add(scope, name, { kind: 'alias', file, template, target });
        return;
      }
      case 'type_definition':
      case 'function_definition':
      case 'declaration':
      case 'field_declaration':
        readDeclarators(node, place);
        return;
      default:
        // The parser wraps what it cannot place in an ERROR, whose parts may still be whole.
        if (/^(translation_unit|linkage_specification|declaration_list|ERROR)$/.test(node.type))
          for (const child of node.children) read(child, place);
    }
  }

  function readClass(node: Syntax, written: string | undefined, { scope, template }: Place): void {
    const [body, name] = [node.child('body'), parseName(written ?? '')];
    if (!body && written && template.length > 0)
      add(scope, dotted(name), { kind: 'template', file, template });
    if (!body || !written) return;
    const specializes = name.steps.at(-1)?.args;
    const ownName = specializes ? `${dotted(name)}<${file.replaceAll('.', '')}:${node.start}>` : dotted(name);
    if (specializes)
      add(scope, dotted(name), { kind: 'specialization', file, template, specializes, ownName });
    const owner: ClassDeclaration = {
      kind: 'class',
      file,
      template,
      methods: [],
      fields: [],
      bases: basesOf(node),
      site: node.site,
    };
    add(scope, ownName, owner);
    for (const child of body.children) read(child, { scope: within(scope, ownName), template: [], owner });
  }

  function readEnum(node: Syntax, { scope, template }: Place): void {
    const [name, body] = [node.child('name')?.text ?? '', node.child('body')];
    if (name && body) add(scope, name, { kind: 'enum', file, template });
    const scopes = new Set([
      within(scope, name),
      ...(/^enum\s+(class|struct)\b/.test(node.text) ? [] : [scope]),
    ]);
    let [base, offset] = [undefined as Syntax | undefined, -1];
    for (const enumerator of body?.children ?? []) {
      [base, offset] = enumerator.child('value') ? [enumerator.child('value'), 0] : [base, offset + 1];
      for (const each of scopes)
        add(each, enumerator.child('name')?.text ?? '', { kind: 'enumerator', file, template, base, offset });
    }
  }

  function readDeclarators(node: Syntax, place: Place): void {
    const { scope, template, owner } = place;
    const [type, declarators] = [node.child('type'), declaratorsOf(node)];
    if (type?.child('body')) {
      const typedefName =
        node.type === 'type_definition' && !type.child('name') ? declarators[0]?.name : undefined;
      if (typedefName && type.type !== 'enum_specifier') readClass(type, typedefName, place);
      else read(type, place);
    }
    const storage = storageOf(node);
    for (const declarator of declarators) {
      const name = parseName(declarator.name);
      if (node.type === 'type_definition')
        add(scope, dotted(name), { kind: 'alias', file, template, target: declarator.type });
      else if (declarator.signature) {
        add(scope, dotted(name), new WrittenFunction(node, declarator, template));
        owner?.methods.push(dotted(name));
      } else if (!owner || storage === 'static') {
        const isDefinition = declarator.initial !== undefined || (!owner && storage !== 'extern');
        add(scope, dotted(name), { kind: 'variable', file, template, ...declarator, isDefinition });
      } else if (node.type === 'field_declaration') owner.fields.push(declarator);
    }
  }

  read(root, { scope: '', template: [] });
  return found;
}

/** The name is undefined for a `using namespace`. */
export function aliasOf(node: Syntax): { name: string | undefined; target: Name } {
  if (node.type !== 'using_declaration')
    return { name: node.child('name')?.text ?? '', target: parseName(node.children.at(-1)?.text ?? '') };
  const target = parseName(node.text.replace(/^using\s+(namespace\b)?/, ''));
  return { name: /^using\s+namespace\b/.test(node.text) ? undefined : lastName(target), target };
}

/** `static` or `extern`, which may stand after an `inline`. */
function storageOf({ children }: Syntax): string | undefined {
  return children.find((child) => child.type === 'storage_class_specifier' && child.text !== 'inline')?.text;
}

function basesOf(node: Syntax): Name[] {
  return (node.ofType('base_class_clause')?.children ?? [])
    .filter(({ type }) => type !== 'access_specifier')
    .map(({ text }) => parseName(text));
}

/** Most functions are never called, so what only a call needs is read when it is asked for. */
class WrittenFunction implements FunctionDeclaration {
  readonly kind = 'function';
  readonly file: string;
  readonly template: Place['template'];
  readonly ownerTemplate: readonly string[];
  readonly ownerSpecializes: readonly Name[] | undefined;
  readonly specializes: readonly Name[] | undefined;
  readonly returns: Name;
  readonly body: Syntax | undefined;
  readonly isVirtual: boolean;
  readonly isPure: boolean;
  readonly isStatic: boolean;
  readonly #signature: Syntax | undefined;
  #parameters: Parameter[] | undefined;

  constructor(
    readonly node: Syntax,
    { name, type, signature }: Declarator,
    template: Place['template'],
  ) {
    const { text } = node;
    const { steps } = parseName(name);
    this.file = node.origin.path;
    const ownerArgs = steps.at(-2)?.args;
    this.ownerSpecializes = template.length === 0 ? ownerArgs : undefined;
    this.ownerTemplate = this.ownerSpecializes ? [] : (ownerArgs?.map(dotted) ?? []);
    this.template = template.filter((parameter) => !this.ownerTemplate.includes(parameter.name));
    this.specializes = steps.at(-1)?.args;
    this.returns = type;
    this.body = node.child('body') ?? node.ofType('try_statement');
    this.isVirtual = /^[^{]*\b(virtual|override|final)\b/.test(text);
    this.isPure = /=\s*(0|default|delete)\s*;$/.test(text);
    this.isStatic = storageOf(node) === 'static';
    this.#signature = signature;
  }

  get parameters(): Parameter[] {
    return (this.#parameters ??= parametersOf(this.#signature));
  }
}

/** A constructor's initialisers of bases and fields. */
export function initializersOf({ node }: FunctionDeclaration): readonly Syntax[] {
  return (node.ofType('try_statement') ?? node).ofType('field_initializer_list')?.children ?? [];
}
