import type { GeneratedFile } from '../generator.ts';
import type { Block } from './block.ts';
import { iecClaimer } from './identifiers.ts';
import { connections, instance, libraryElement, tag, type Wire } from './xml.ts';

/** A system with one application, whose blocks start one another, and one device to map it to. */
export function application(
  Name: string,
  Comment: string,
  blocks: readonly { name: string; block: Block }[],
): GeneratedFile {
  const claim = iecClaimer();
  const named = blocks.map(({ name, block }) => ({ name: claim(name), block }));
  const starts = named
    .slice(1)
    .map(({ name }, index): Wire => [`${named[index]?.name}.INITO`, `${name}.INIT`]);
  const network = tag('SubAppNetwork', {}, [
    ...named.map(({ name, block }, index) =>
      instance(name, block.type, index, { QI: 'TRUE', ...block.values }),
    ),
    connections('EventConnections', starts),
  ]);
  const device = tag('Device', { Name: 'PLC', Type: 'FORTE_PC', x: 1000, y: 1000 }, [
    tag('Parameter', { Name: 'MGR_ID', Value: '"localhost:61499"' }),
    tag('Resource', { Name: 'RES', Type: 'EMB_RES', x: 0, y: 0 }, [tag('FBNetwork', {})]),
  ]);
  const body = [tag('Application', { Name: 'ROS' }, [network]), device];
  return { path: `${Name}.sys`, content: libraryElement('System', { Name, Comment }, body) };
}
