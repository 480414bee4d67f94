import { literally, nodeTemplate, own, type PortKind } from '@roscatalog/models';
import { knownText } from '../evaluate/inspect.ts';
import type { Outside } from '../evaluate/outside.ts';
import { HOLE, UNKNOWN, bool, text, type Call, type Text, type Value } from '../evaluate/values.ts';
import { rosOutside } from '../ros/outside.ts';
import { makePort } from '../ros/ports.ts';
import type { Process } from '../ros/process.ts';

/** Nav2's base classes, each with the client that it makes, the attribute that names it, and the argument that does otherwise. */
const CLIENTS: Readonly<Record<string, readonly [kind: PortKind, attribute: string, argument: number]>> = {
  'nav2_behavior_tree.BtActionNode': ['actionclients', 'server_name', 1],
  'nav2_behavior_tree.BtCancelActionNode': ['actionclients', 'server_name', 1],
  'nav2_behavior_tree.BtServiceNode': ['serviceclients', 'service_name', 2],
};

/** The text that a tree gives under this attribute, or else the fallback. */
function attributeText(key: string, fallback: string | undefined): Text {
  const from = nodeTemplate('param', literally(key), ...(fallback ? [literally(fallback)] : []));
  return { ...text(fallback || HOLE), from, isSoft: true };
}

/** What lies outside the node of a behaviour tree: ROS, Nav2's base classes, and the attributes in `getInput`. */
export function treeOutside(process: Process, defaults: ReadonlyMap<string, string>): Outside {
  const ros = rosOutside(process, 'cpp');

  function getInput({ args: [key], cells = [] }: Call): Value {
    const [name, target] = [knownText(key), cells[1]];
    const isText = target?.type?.kind === 'type' && target.type.of === 'text';
    if (name === undefined || (target && !isText)) return UNKNOWN;
    const value = attributeText(name, defaults.get(name) ?? knownText(target?.value));
    if (!target) return value;
    process.machine.assign(target, value);
    return bool(true);
  }

  return {
    ...ros,
    describes: (path) => Object.hasOwn(CLIENTS, path) || ros.describes(path),
    exists: (path) => Object.hasOwn(CLIENTS, path) || ros.exists(path),
    call(callee, call, self) {
      const client = own(CLIENTS, callee.path);
      if (!client) return ros.call(callee, call, self);
      const [kind, attribute, argument] = client;
      const args = { name: attributeText(attribute, knownText(call.args[argument])) };
      const handle = process.handleAmong([], call.site);
      const use = {
        process,
        call,
        callee: callee.path,
        receiver: self,
        args,
        cells: {},
        typeArgs: callee.args,
      };
      makePort({ ...use, call: { ...call, args: [] }, handle: () => handle }, [kind, '{name}']);
      return self;
    },
    callMethod(receiver, name, call) {
      if (name === 'getInput') return getInput(call);
      // `getInput<std::string>(key)` gives a result that holds the text.
      return name === 'value' && receiver.kind === 'text' ? receiver : ros.callMethod(receiver, name, call);
    },
  };
}
