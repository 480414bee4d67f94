import {
  Places,
  hasErrors,
  isUnknown,
  own,
  portsOf,
  type Artifact,
  type NamedPort,
  type Port,
} from '@roscatalog/models';
import { Company } from '../company.ts';
import type { ModelReading } from '../model-reading.ts';
import { addNamed } from '../nodl/nodl-node.ts';
import type { SourceText } from '../text/source-text.ts';
import { FORTE_NODE } from './forte.ts';
import { Library, parseDocument } from './library.ts';
import { portOfBlock } from './port-of-block.ts';
import { walkBlocks, type Block } from './walk-blocks.ts';

/** A file may reach ROS only through the types of its blocks, which takes reading it to find out. */
export function isIec61499(text: string): boolean | 'maybe' {
  if (!/<(System|FBType)\s/.test(text)) return false;
  return /(Value="(\w+#)?(&quot;|&apos;|')?|\]\.)ros\[/.test(text) || 'maybe';
}

/** Reads a 4diac .sys or .fbt file as one ROS 1 node, in a package of the same name. */
export function readIec61499(text: string, file: string, company = new Company([])): ModelReading {
  const mine = company.named(file) ?? { file, path: file, text, packageName: () => undefined };
  const { source, root } = parseDocument(mine);
  const { findings } = source;
  if (!root) return { models: [], findings };

  const library = Library.of(company);
  const name = (root.attributes.Name?.match(/[a-z\d]+/gi) ?? ['plc']).join('_').toLowerCase().slice(0, 128);
  const places = new Places();
  places.set([], root.at);
  const artifact: Artifact = { node: FORTE_NODE };
  source.attempt(() => {
    walkBlocks(root, mine, library, (block) => {
      const { port, doubt } = portOfBlock(block);
      if (doubt) warn(source, block, doubt.message, doubt.hint);
      if (doubt && !port) artifact.partial = true;
      if (!port) return;
      const ports = (artifact[port.kind] ??= {});
      const key = keyFor(port, ports);
      const first = own(ports, key)?.type ?? '*';
      if (first === '*') addNamed(ports, key, { type: port.type });
      else if (port.type !== first && port.type !== '*')
        warn(source, block, `has ${port.name} as ${port.type}, but another as ${first}`, 'use one type');
      places.set(['artifacts', name, port.kind, key], block.at);
    });
  });

  if (hasErrors(findings)) return { models: [], findings };
  if (library.isUsed(mine)) return { models: [], findings: [], isPart: true };
  if (portsOf(artifact).length === 0) {
    const hint = 'give a PUBLISH or SUBSCRIBE block an ID such as "ros[/speed:std_msgs/Float64]"';
    source.error(root.at, 'this has no block that talks to ROS', hint);
    return { models: [], findings };
  }
  return { models: [{ model: { name, ros: 1, artifacts: { [name]: artifact } }, places }], findings };
}

/** Unknown names of one spelling need not be one name, so those with different types are counted. */
function keyFor({ name, type }: NamedPort, ports: Record<string, Port>): string {
  let key = name;
  for (let count = 2; isUnknown(name) && (own(ports, key)?.type ?? type) !== type; count++)
    key = `${name} (${count})`;
  return key;
}

/** A block that is mapped to a device is written twice, and a composite may be used many times. */
function warn(source: SourceText, { element, at }: Block, fault: string, hint: string): void {
  const message = `the block ${element.attributes.Name ?? ''} ${fault}`;
  if (!source.findings.some((each) => each.message === message)) source.warn('iec61499', at, message, hint);
}
