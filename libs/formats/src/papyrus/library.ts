import { isPrimitive } from '@roscatalog/models';
import { isLibrary, type Link } from './xmi.ts';

// What is known of the libraries that are installed with Papyrus, and so are in no repository.

export type Pattern = 'push' | 'send' | 'event' | 'query' | 'action';

export const KIND_OF_PATTERN = {
  push: 'msg',
  send: 'msg',
  event: 'msg',
  query: 'srv',
  action: 'action',
} as const;

/** The ids of the templates' signatures in robotics.library.uml. */
export const SIGNATURES = new Map<string, Pattern>([
  ['_CagtgPIzEeeJotakjzOasQ', 'push'],
  ['_6uKNsCanEeiurq-kTHMlgA', 'send'],
  ['_5u2FwCanEeiurq-kTHMlgA', 'query'],
  ['_3PvFcDBhEeqxv6YJjwaRyw', 'action'],
]);

/** The ids of the parameters of the templates that have several. */
export const FORMALS = new Map([
  ['_5u2FwSanEeiurq-kTHMlgA', 'request'],
  ['_5u2FwyanEeiurq-kTHMlgA', 'response'],
  ['_g8ug8DBiEeqxv6YJjwaRyw', 'goal'],
  ['_Nyas8Ek0Eeqojt4A_a-YAw', 'result'],
  ['_VrxO0Ek0Eeqojt4A_a-YAw', 'feedback'],
]);

/** The ids in ros2.primitive.uml, and the names of UML's own primitives. */
const PRIMITIVES = new Map([
  ['_Mb0lYK4QEemKGaIZu1xPYw', 'bool'],
  ['_Mb1McK4QEemKGaIZu1xPYw', 'byte'],
  ['_Mb3BoK4QEemKGaIZu1xPYw', 'int8'],
  ['_Mb4PwK4QEemKGaIZu1xPYw', 'uint8'],
  ['_OvJS4K4QEemKGaIZu1xPYw', 'int32'],
  ['_OvJ58K4QEemKGaIZu1xPYw', 'uint32'],
  ['_Mb1zga4QEemKGaIZu1xPYw', 'float32'],
  ['_Mb1zgq4QEemKGaIZu1xPYw', 'float64'],
  ['_96bjEK4QEemKGaIZu1xPYw', 'string'],
  ['Boolean', 'bool'],
  ['Integer', 'int64'],
  ['UnlimitedNatural', 'uint64'],
  ['Real', 'float64'],
  ['String', 'string'],
]);

export function primitiveNamed(name: string): string | undefined {
  return PRIMITIVES.get(name) ?? (isPrimitive(name) ? name : undefined);
}

const PREFIXES = new Map<string, Pattern>([
  ['P_', 'push'],
  ['S_', 'send'],
  ['E_', 'event'],
  ['Q_', 'query'],
  ['A_', 'action'],
]);

/** Papyrus names a service definition after its pattern and its type: P_Image, Q_SetBool. */
export function splitServiceName(name: string): { pattern: Pattern | undefined; name: string } {
  const pattern = PREFIXES.get(name.slice(0, 2));
  return { pattern, name: pattern ? name.slice(2) : name };
}

/** The library has a file for each ROS package, whose ids spell names: svcdefs/P_Image, ID_msg_Point. */
function spelledIn({ uri, id }: Link, folder: string): { pkg: string | undefined; name: string | undefined } {
  const pkg = isLibrary(uri) ? /(\w+)\.servicedef\.uml$/.exec(uri)?.[1] : undefined;
  return { pkg, name: new RegExp(`^(?:ID_)?(?:${pkg ?? ''}[_/])?${folder}[_/](\\w+)$`).exec(id)?.[1] };
}

export function libraryType(link: Link): string | undefined {
  const { pkg, name } = spelledIn(link, 'msg');
  if (pkg && name) return `${pkg}/msg/${name}`;
  return isLibrary(link.uri) ? primitiveNamed(link.id) : undefined;
}

/** The id of a definition in a file that is not at hand tells its pattern, but not its package. */
export function libraryService(link: Link): { pattern?: Pattern | undefined; type?: string | undefined } {
  const { pkg, name: whole = '' } = spelledIn(link, 'svcdefs');
  const { pattern, name } = splitServiceName(whole);
  return { pattern, type: pkg && pattern && `${pkg}/${KIND_OF_PATTERN[pattern]}/${name}` };
}
