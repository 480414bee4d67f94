import type { Finding, RosVersion } from '@roscatalog/models';
import { readXml } from '../package-xml/read-xml.ts';
import { SourceText } from '../text/source-text.ts';
import type { LaunchAction } from './actions.ts';
import type { Element } from './element.ts';
import { readRos1Launch } from './read-ros1-launch.ts';
import { readRos2Launch } from './read-ros2-launch.ts';
import { unreadAttributesIn, type Unread } from './ros2-attributes.ts';
import { readYamlElements } from './yaml-elements.ts';

export interface LaunchReading {
  /** Undefined if nothing could be read, or the file is for the other version of ROS. */
  actions: LaunchAction[] | undefined;
  unread?: Unread[] | undefined;
  findings: Finding[];
}

/** Whether a file is a launch file in XML or YAML. */
export function isLaunchMarkup(text: string, path: string): boolean {
  if (/\.ya?ml$/i.test(path)) return /^launch:\s*(#.*\s*)*-/m.test(text);
  return (
    (path.endsWith('.launch') && /^\s*</.test(text)) ||
    /<([a-z]\w*)/i.exec(text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] === 'launch'
  );
}

/** Reads a launch file in XML or YAML. Those in Python are programs, for the extractor to follow. */
export function readLaunch(text: string, file: string, ros: RosVersion): LaunchReading {
  const source = new SourceText(file, text);
  const isYaml = /\.ya?ml$/i.test(file);
  const root = isYaml ? readYamlElements(source) : source.attempt(() => readXml(source));
  // A package that has moved to ROS 2 often still holds its old files.
  if (root && ((isYaml ? 2 : dialectOf(root)) ?? ros) !== ros) return { actions: undefined, findings: [] };
  if (root && root.name !== 'launch')
    source.error(root.at, 'the outermost tag is not launch', 'put <launch> around everything');
  const read = ros === 1 ? readRos1Launch : readRos2Launch;
  if (root?.name !== 'launch') return { actions: undefined, findings: source.findings };
  const unread = ros === 2 ? unreadAttributesIn(root) : [];
  return { actions: read(root, source), unread, findings: source.findings };
}

function dialectOf({ name, attributes, children }: Element): RosVersion | undefined {
  const values = Object.values(attributes).join(' ');
  if ((name === 'node' && attributes.exec) || /\$\((var|find-pkg-share) /.test(values)) return 2;
  if ((name === 'node' && attributes.type) || name === 'rosparam' || /\$\((arg|find) /.test(values)) return 1;
  const votes = children.map(dialectOf);
  const lead = votes.filter((ros) => ros === 2).length - votes.filter((ros) => ros === 1).length;
  return lead === 0 ? undefined : lead > 0 ? 2 : 1;
}
