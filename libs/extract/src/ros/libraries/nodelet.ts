import { knownText } from '../../evaluate/inspect.ts';
import { text, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import { resolved } from '../names.ts';
import { nodeHandle } from './roscpp.ts';

const PRIVATE = text('~');

const handleIn =
  (namespace?: Value) =>
  ({ handle, process }: Use): Value =>
    nodeHandle({ node: handle().node, namespace }, process);

export const nodelet: Library = {
  ros: 1,
  language: 'cpp',
  rows: [
    { calls: '?:getNodeHandle ?:getMTNodeHandle', gives: handleIn() },
    { calls: '?:getPrivateNodeHandle ?:getMTPrivateNodeHandle', gives: handleIn(PRIVATE) },
    { calls: 'nodelet.Nodelet:getName', gives: ({ handle }) => resolved(handle(), PRIVATE) },
    {
      calls: 'nodelet.Loader:load',
      takes: '_ type',
      does: ({ process, args }) => void process.plugins.push(knownText(args.type) ?? ''),
    },
  ],
  // nodelet_topic_tools' NodeletLazy, and the base classes that are modelled on it, keep the two handles in fields.
  attribute(owner, name, process) {
    const [node] = process.nodes;
    const isNodelet =
      owner.kind === 'object' && owner.externals.some(({ path }) => /^(?!nodelet\.).*Nodelet/.test(path));
    if (!node || !isNodelet || !/^p?nh_$/.test(name)) return undefined;
    return nodeHandle({ node, namespace: name === 'pnh_' ? PRIVATE : undefined }, process);
  },
};
