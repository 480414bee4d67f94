import { PORT_KINDS } from '@roscatalog/models';
import { section } from '../markdown-table.ts';
import { markdown } from '../quote/markdown.ts';
import type { Link } from './plan-links.ts';

/** Whether a port runs on stock FORTE as it is, and if not, what it takes. */
function verdictOn({ port, gap, isStock, relayed }: Link): string {
  const { pattern } = PORT_KINDS[port.kind];
  if (gap !== undefined) return `No: it has ${gap}`;
  if (pattern === 'action' && port.ros === 2)
    return 'No: FORTE has only ROS 1, and ros1_bridge carries no actions';
  const code = pattern === 'topic' ? "its type in FORTE's ROS layer" : 'C++ for its block';
  const needs = [
    ...(isStock ? [] : [relayed ? 'the relay' : code]),
    ...(port.ros === 2 ? ['ros1_bridge'] : []),
  ];
  const loss = relayed?.leftOut.length ? `. The relay leaves out ${relayed.leftOut.join(', ')}` : '';
  return needs.length === 0 ? 'Yes' : `No: it needs ${needs.join(' and ')}${loss}`;
}

export function readme(name: string, provenance: string, links: readonly Link[]): string {
  const code = (text: string | undefined): string => (text === undefined ? '' : markdown(text, 'code'));
  const rows = links.map((link) => ({
    "The PLC's": PORT_KINDS[link.port.kind].noun,
    Name: code(link.port.name),
    Type: code(link.port.type),
    Block: code(link.block?.type),
    'Runs on stock FORTE as it is': markdown(verdictOn(link)),
    'With the relay': code(link.relayed?.block.type),
  }));
  const paragraphs = [
    `# ${markdown(name)}`,
    markdown(provenance),
    'Copy the `.dtp` and `.fbt` files into the type library of a 4diac project, and the `.sys` file beside it. Map the ' +
      "application to the device, and connect the resource's `START.COLD` to the first block's `INIT`.",
    'Like any composite, a topic block has to be exported from 4diac and compiled into FORTE. To do without that, ' +
      'give its ID to a plain `PUBLISH` or `SUBSCRIBE` block.',
    ...(links.some(({ relayed }) => relayed)
      ? ['`relay/` has the application for stock FORTE. Run `relay/relay.py` beside it, with ROS 1 sourced.']
      : []),
    ...section('Ports', rows),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
