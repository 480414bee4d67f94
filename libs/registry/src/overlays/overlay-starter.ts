import { writeInlineYaml } from '@roscatalog/formats';
import {
  FORMAT,
  groupBy,
  isUnknown,
  portOwnersOf,
  unknownsOf,
  withoutCount,
  type Entry,
  type PortOwner,
  type Unknown,
} from '@roscatalog/models';

const GUIDE = `#
# Each commented line below is something that the source does not tell. Uncomment it, and replace its *.
# Other changes look like this:
#
#   description: What the package is for.
#   artifacts:
#     my_node:
#       publishers:
#         status: { add: true, type: std_msgs/msg/String }
#         debug: { remove: true }
#       parameters:
#         rate: { default: 10.0, description: How often to publish. }
#   msgs:
#     MyMessage: { message: { fields: { range: { unit: m } } } }
`;

/** The text of a new overlay, which changes nothing until it is edited. */
export function overlayStarter(entry: Entry): string {
  const sections = [...groupBy(portOwnersOf(entry), ({ section }) => section)];
  return [
    `# Corrections and additions to ${entry.name}. \`catalog overlay ${entry.name}\` applies them, as does each later add.`,
    GUIDE,
    `format: ${FORMAT}`,
    ...sections.flatMap(([section, owners]) => under(section, owners.flatMap(stubsOf))),
    '',
  ].join('\n');
}

function stubsOf({ name, artifact }: PortOwner): string[] {
  const sections = [...groupBy(unknownsOf(artifact), ({ path }) => String(path[0]))];
  return under(
    key(name),
    sections.flatMap(([section, unknowns]) =>
      section === 'node' ? unknowns.map(stub) : under(section, unknowns.map(stub)),
    ),
  );
}

function under(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [`${heading}:`, ...lines.map((line) => `  ${line}`)] : [];
}

function key(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : writeInlineYaml(name);
}

function stub({ name, type, at }: Unknown): string {
  const edit = { rename: isUnknown(name) ? withoutCount(name) : undefined, type };
  const line =
    type === undefined ? `node: ${writeInlineYaml(name)}` : `${key(name)}: ${writeInlineYaml(edit)}`;
  return `# ${line}${at === undefined ? '' : `  # ${at.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, ' ')}`}`;
}
