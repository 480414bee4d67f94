import { CppClass } from '../cpp/classes.ts';
import type { FunctionDeclaration } from '../cpp/declarations.ts';
import { resolveType } from '../cpp/lookup.ts';
import { pointee } from '../cpp/overloads.ts';
import { shortNameOf } from '../evaluate/inspect.ts';
import { basicType, unknownOf, type Value } from '../evaluate/values.ts';
import type { PluginKind } from '../frameworks/framework.ts';
import { nodeOf } from '../frameworks/row-helpers.ts';
import { nodeHandle } from '../ros/libraries/roscpp.ts';
import type { FoundNode, Process } from '../ros/process.ts';
import { markedText } from './instance-names.ts';

/** The node that loads a plugin, and its conventions. */
export interface Host {
  node: FoundNode;
  process: Process;
  kind: PluginKind;
}

export interface Method {
  owner: CppClass;
  declaration: FunctionDeclaration;
}

const NODE_TYPE = /^(\w*Node|Node\w+Interface|NodeInterfaces)$/;

/** String parameters whose own names show that they are not given the name of the instance. */
const NOT_A_NAME = /description|urdf|frame|link|effector|joint|file|path/i;

export function namesOf({ names = ['$(instance)'] }: PluginKind): Value[] {
  return names.map((name) => (name === '*' ? unknownOf(basicType('text')) : markedText(name)));
}

/** What the host passes to a method, going by the types of its parameters. */
export function argumentsFor(method: Method, { node, process, kind }: Host): Value[] {
  const types = typesOf(method);
  const names = namesOf(kind);
  const { handles = ['', '~'] } = kind;
  const namespaces = handles.slice(-types.filter(isHandle).length);
  return types.map((type, index) => {
    if (type.kind === 'type' && type.of === 'text') {
      const isName = kind.names ?? !NOT_A_NAME.test(method.declaration.parameters[index]?.name ?? '');
      return (isName ? names.shift() : undefined) ?? unknownOf(type);
    }
    if (isHandle(type)) return nodeHandle({ node, namespace: markedText(namespaces.shift() ?? '') }, process);
    if (process.ros === 1 || !isNode(type)) return unknownOf(type);
    if (!(type instanceof CppClass)) return nodeOf({ process, handle: () => ({ node }) });
    // A node class of the repository keeps its own methods, which may declare parameters.
    process.handles.set(type.standIn, { node });
    return type.standIn;
  });
}

export function takesNode(method: Method): boolean {
  return typesOf(method).some((type) => isNode(type) || isHandle(type));
}

function typesOf({ owner, declaration }: Method): Value[] {
  return declaration.parameters.map((each) => pointee(resolveType(each.type, owner.context)));
}

function isHandle(type: Value): boolean {
  return shortNameOf(type) === 'NodeHandle';
}

/** Other libraries have nodes too, such as YAML's, and so may a planner's graph. */
function isNode(type: Value): boolean {
  if (type instanceof CppClass) return type.externalBases.some(isNode);
  return (
    NODE_TYPE.test(shortNameOf(type)) && !(type.kind === 'external' && /^(YAML|Ogre|BT)\./.test(type.path))
  );
}
