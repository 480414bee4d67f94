import { nodeTemplate } from '@roscatalog/models';
import { fieldCell, fieldOf, knownText } from '../../evaluate/inspect.ts';
import { concat, textOf } from '../../evaluate/text.ts';
import { HOLE, UNKNOWN, external, instanceOf, text, type Value } from '../../evaluate/values.ts';
import type { Library, PortRow, Row, Use } from '../library.ts';
import { NAMESPACE, portNameIn, fullNameOf, nameIn, plain, resolved } from '../names.ts';
import { makePort } from '../ports.ts';
import type { Handle, Process } from '../process.ts';

export function nodeHandle(handle: Handle, { handles }: Process): Value {
  const object = instanceOf(external('ros.NodeHandle'));
  handles.set(object, handle);
  return object;
}

/** A ROS 1 process is one node. */
export function nameNode({ process, args, call, handle }: Use): undefined {
  const { node } = handle();
  if (process.start) return;
  process.start = call.site;
  process.machine.noteFind();
  Object.assign(node, {
    name: textOf(args.name ?? UNKNOWN),
    site: call.site,
    branches: process.machine.branches,
  });
}

function makeHandle({ process, receiver = UNKNOWN, args, handle }: Use): Value {
  const parent = handle();
  const { node, namespace, remapped } = parent;
  process.handles.set(
    receiver,
    args.name && knownText(args.name) !== ''
      ? { node, namespace: nameIn(parent, args.name), remapped: remappedNamespace(parent, args.name) }
      : { node, namespace, remapped },
  );
  return receiver;
}

/** Undefined for the root, the private namespace, and one that is not known. */
function remappedNamespace(parent: Handle, name: Value): string | undefined {
  const full = portNameIn(parent, name);
  const template = full.kind === 'text' ? plain(full.from ?? full.value) : HOLE;
  return template.includes(HOLE) || /^[~/]?$/.test(template) ? undefined : nodeTemplate('remapped', template);
}

/** The call takes its arguments one by one, or in an object of options. */
function port(calls: string, takes: string, kind: PortRow[0]): Row {
  return {
    calls,
    takes,
    does(use) {
      const [first] = use.call.args;
      const name = fieldOf(first, 'topic') ?? fieldOf(first, 'service');
      const options = {
        name,
        type: fieldOf(first, 'type') ?? UNKNOWN,
        qos: fieldOf(first, 'queue_size'),
        latch: fieldOf(first, 'latch'),
      };
      const latch = use.call.args.at(-1);
      return makePort(
        { ...use, args: name ? options : { ...use.args, latch: kind === 'publishers' ? latch : undefined } },
        [kind, '{name}'],
      );
    },
  };
}

function fillOptions({ receiver, args, typeArgs, call }: Use): Value {
  const options = receiver?.kind === 'object' ? receiver : instanceOf();
  fieldCell(options, 'topic').value = args.name;
  fieldCell(options, 'queue_size').value = args.qos;
  fieldCell(options, 'type').value = typeArgs[0] ?? call.args.find(({ kind }) => kind === 'function');
  return options;
}

export const roscpp: Library = {
  ros: 1,
  language: 'cpp',
  rows: [
    {
      calls: 'ros.init',
      does(use) {
        const { args } = use.call;
        nameNode({ ...use, args: { name: [...args, args[2]].findLast((arg) => arg?.kind === 'text') } });
        return undefined;
      },
    },
    { calls: 'ros.NodeHandle', takes: '...name', gives: makeHandle },
    port('?:advertise', '...name qos', 'publishers'),
    port('?:subscribe', '...name qos', 'subscribers'),
    port('?:advertiseService', 'name', 'serviceservers'),
    port('?:serviceClient ros.service.createClient', 'name', 'serviceclients'),
    {
      calls: 'Subscribe Advertise AdvertiseService'.replace(
        /\w+/g,
        'ros.$&Options.create ros.$&Options:init ros.$&Options:initByFullCallbackType',
      ),
      takes: 'name qos',
      gives: fillOptions,
    },
    { calls: 'ros.service.call', takes: 'name type', ports: [['serviceclients', '{name}']] },
    { calls: 'ros.topic.waitForMessage', takes: 'name', ports: [['subscribers', '{name}']] },
    {
      calls: 'realtime_tools.RealtimePublisher realtime_tools.RealtimePublisher:init',
      takes: 'node name qos latch',
      ports: [['publishers', '{name}']],
    },
    { calls: 'ros.this_node.getName', gives: ({ handle }) => fullNameOf(handle()) },
    { calls: 'ros.this_node.getNamespace', gives: () => NAMESPACE },
    {
      calls: 'node:getNamespace',
      gives: ({ handle }) => (handle().namespace ? resolved(handle(), text('')) : NAMESPACE),
    },
    {
      calls: '?:resolveName ros.names.resolve ros.names.remap',
      takes: 'name other',
      gives({ handle, args: { name = UNKNOWN, other } }) {
        return other?.kind === 'text'
          ? resolved({ ...handle(), namespace: name }, other)
          : resolved(handle(), name);
      },
    },
    { calls: 'ros.names.clean', takes: 'name', gives: ({ args }) => args.name },
    {
      calls: 'ros.names.append',
      takes: 'namespace name',
      gives: ({ args }) => concat(args.namespace ?? UNKNOWN, text('/'), args.name ?? UNKNOWN),
    },
  ],
};
