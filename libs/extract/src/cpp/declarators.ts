import { Syntax } from '../evaluate/syntax.ts';
import type { Site } from '../evaluate/values.ts';
import { parseName, type Name } from './names.ts';
import { Outline } from './text/outline.ts';
import { parametersInPlainList } from './text/parameter-lists.ts';

/** One of the things that a declaration declares. */
export interface Declarator {
  /** As written, so perhaps qualified. Empty for a parameter without one. */
  name: string;
  type: Name;
  site: Site;
  /** An expression, or a list in brackets or braces. */
  initial: Syntax | undefined;
  /** The parameter list, if it is a function. */
  signature?: Syntax | undefined;
  /** The names in `auto [a, b]`. */
  bindings?: string[];
}

export interface Parameter extends Declarator {
  isPack: boolean;
}

export interface TemplateParameter {
  name: string;
  fallback: Name | undefined;
}

export function declaratorsOf(declaration: Syntax): Declarator[] {
  const type = typeOf(declaration);
  const { children } = declaration;
  const declarators: Declarator[] = [];
  children.forEach((child, index) => {
    if (child.field !== 'declarator') return;
    const next = children[index + 1];
    const initial = next?.field === 'default_value' || next?.field === 'value' ? next : undefined;
    declarators.push(unwrap(child, { name: '', type, initial, site: child.site, signature: undefined }));
  });
  return declarators;
}

export function parametersOf(list: Syntax | undefined): Parameter[] {
  const plain = list?.origin instanceof Outline ? list.origin.parameterLists.get(list.start) : undefined;
  if (list && plain !== undefined) {
    const { site } = list;
    return parametersInPlainList(plain).map(({ type, name }) => ({
      isPack: false,
      name,
      type: parseName(type),
      initial: undefined,
      site,
      signature: undefined,
    }));
  }
  return (list?.children ?? [])
    .filter((node) => node.type.endsWith('parameter_declaration') && node.text !== 'void')
    .map((node) => ({
      isPack: node.type.startsWith('variadic'),
      ...(declaratorsOf(node)[0] ?? {
        name: '',
        type: typeOf(node),
        initial: node.child('default_value'),
        site: node.site,
      }),
    }));
}

/** In a function, `Finder finder(node, name)` makes an object, but the parser takes it for a prototype. */
export function asArguments({ children, origin, start, end }: Syntax, field?: string): Syntax {
  const args = children.map((parameter) => {
    const [type, declarator] = [parameter.child('type'), parameter.child('declarator')];
    const kind = type?.text === 'true' || type?.text === 'false' ? type.text : 'identifier';
    const name = new Syntax(kind, 'function', origin, type?.start ?? start, type?.end ?? start);
    const inner =
      declarator?.type === 'abstract_function_declarator' ? declarator.child('parameters') : undefined;
    if (!declarator) return name;
    const parts = inner && [name, asArguments(inner, 'arguments')];
    return new Syntax('call_expression', undefined, origin, parameter.start, parameter.end, parts);
  });
  return new Syntax('argument_list', field, origin, start, end, args);
}

export function templateParametersOf(list: Syntax | undefined): TemplateParameter[] {
  return (list?.children ?? []).map((node) => {
    const fallback = node.child('default_type') ?? node.child('default_value');
    const name = node.child('name') ?? node.child('declarator') ?? node.children.at(-1);
    return { name: name?.text ?? '', fallback: fallback && parseName(fallback.text) };
  });
}

function typeOf(declaration: Syntax): Name {
  const written = declaration.child('type');
  const type = parseName(written?.child('body') ? nameOfDefined(written) : (written?.text ?? ''));
  const isConst = declaration.children.some(
    (child) => child.type === 'type_qualifier' && child.text.startsWith('const'),
  );
  return isConst ? { ...type, isConst } : type;
}

/** A struct that has no name gets one from its place. */
export function nameOfDefined(type: Syntax): string {
  return type.child('name')?.text ?? (type.type === 'enum_specifier' ? '' : `Unnamed${type.start}`);
}

/** C++ wraps a declared name in the rest of its type. */
function unwrap(node: Syntax | undefined, outer: Declarator): Declarator {
  if (!node) return outer;
  const inner = node.child('declarator');
  const typed = (more: Partial<Name>): Declarator => ({ ...outer, type: { ...outer.type, ...more } });
  switch (node.type.replace('abstract_', '')) {
    case 'init_declarator':
      return unwrap(inner, { ...outer, initial: node.child('value') });
    case 'pointer_declarator':
      return unwrap(inner, typed({ isPointer: true }));
    case 'reference_declarator':
      return unwrap(node.children.at(-1), typed({ isReference: true }));
    case 'array_declarator':
      return unwrap(inner, typed({ isArray: true }));
    case 'variadic_declarator':
    case 'attributed_declarator':
      return unwrap(node.children[0], outer);
    case 'structured_binding_declarator':
      return { ...outer, bindings: node.children.map(({ text }) => text) };
    case 'parenthesized_declarator':
      return { ...outer, name: /(\w*)\W*$/.exec(node.text.slice(-200))?.[1] ?? '' };
    case 'function_declarator': {
      const signature = node.child('parameters');
      if (inner?.type.endsWith('parenthesized_declarator'))
        return unwrap(inner, typed({ parameters: parametersOf(signature).map(({ type }) => type) }));
      const returned = node.ofType('trailing_return_type')?.children[0];
      return unwrap(inner, { ...outer, signature, type: returned ? parseName(returned.text) : outer.type });
    }
    default:
      return { ...outer, name: node.text };
  }
}
