import { BLOCK_PREFIXES } from '@roscatalog/formats';
import { groupBy, showSubject, subjectsIn, type Subject } from '@roscatalog/models';
import { provenanceOf, stemOf, type Context, type GeneratedFile, type Generator } from '../generator.ts';
import { application } from './application.ts';
import type { Block } from './block.ts';
import { DataTypes } from './data-types.ts';
import { iecClaimer } from './identifiers.ts';
import { planLinks, type Link } from './plan-links.ts';
import { plcPortsOf } from './plc-ports.ts';
import { readme } from './readme.ts';
import { relayScript } from './relay-script.ts';

export const iec61499: Generator = {
  purpose:
    'data types, blocks and an application for Eclipse 4diac, by which a PLC talks to a node or system',
  generate: (subject, context) =>
    (subject.kind === 'package' ? subjectsIn(subject.entry) : [subject]).flatMap((each) =>
      projectOf(each, context).map((file) => ({ ...file, path: `${stemOf(each)}/${file.path}` })),
    ),
};

function projectOf(subject: Subject, context: Context): GeneratedFile[] {
  const types = new DataTypes(context.catalog, iecClaimer());
  const links = planLinks(plcPortsOf(subject, context), types);
  if (links.length === 0) return [];
  for (const { port, gap } of links)
    if (gap !== undefined) context.warn(`${port.name} of ${showSubject(subject)} has ${gap}`);

  const [name, provenance] = [iecClaimer()(`${stemOf(subject)}_plc`), provenanceOf(subject)];
  const project = (
    title: string,
    blockOf: (link: Link) => Block | undefined,
    folder = '',
  ): GeneratedFile[] => {
    const blocks = links.flatMap((link) => {
      const block = blockOf(link);
      const role = BLOCK_PREFIXES[link.port.kind].replace('ROS_', '').toLowerCase();
      return block ? [{ name: `${role}_${link.port.name.replaceAll('*', '_any')}`, block }] : [];
    });
    if (blocks.length === 0) return [];
    const { path, content } = application(title, provenance, blocks);
    return [{ path: folder + path, content }, ...blocks.map(({ block }) => block.file)];
  };
  const relay = (): GeneratedFile[] => [
    ...project(
      `${name}_relayed`,
      (link) => (link.isStock && !link.gap ? link.block : link.relayed?.block),
      'relay/',
    ),
    {
      path: 'relay/relay.py',
      content: relayScript(links, `${name.replace(/^_/, 'node_')}_relay`, provenance),
      isExecutable: true,
    },
  ];
  const files = [
    { path: 'README.md', content: readme(name, provenance, links) },
    ...project(name, ({ block }) => block),
    ...(links.some(({ relayed }) => relayed) ? relay() : []),
    ...types.files,
  ];
  // Ports share the block type of a service, and the two applications share blocks.
  return [...groupBy(files, ({ path }) => path).values()].map(([file]) => file);
}
