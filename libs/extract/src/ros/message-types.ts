import { own, type RosVersion, type TypeKind } from '@roscatalog/models';
import { knownText, typeOf } from '../evaluate/inspect.ts';
import type { External, Value } from '../evaluate/values.ts';

/** Types that go over the wire as a message of another name. */
const CONVERTED: Readonly<Record<string, string>> = {
  'pcl.PointCloud': 'sensor_msgs/msg/PointCloud2',
  'pcl.PCLPointCloud2': 'sensor_msgs/msg/PointCloud2',
  'cv_bridge.CvImage': 'sensor_msgs/msg/Image',
  'cv_bridge.ROSCvMatContainer': 'sensor_msgs/msg/Image',
  'tf.tfMessage': 'tf/msg/tfMessage',
};

/** Types that have the message among their template arguments. */
const WRAPPERS = /^(ros\.(Message|Service)Event|rclcpp\.(TypeAdapter|adapt_type\.as))$/;

/** `pkg::Type` is all that a ROS 1 message's name has, so these must be told apart by their names. */
const NOT_MESSAGES = /^(std|boost|ros|cv|Eigen|YAML)\.|^topic_tools\.ShapeShifter$/;

/** The ROS types that a type, or a message, or a callback that takes one, may stand for. */
export function messageTypesOf(value: Value | undefined, kind: TypeKind, ros: RosVersion): string[] {
  const inner = (values: readonly (Value | undefined)[]): string[] =>
    values.map((each) => messageTypesOf(each, kind, ros)).find(({ length }) => length > 0) ?? [];
  switch (value?.kind) {
    case 'either':
      return value.options.flatMap((option) => messageTypesOf(option, kind, ros));
    case 'external':
      return WRAPPERS.test(value.path) ? inner(value.args.toReversed()) : named(value, kind, ros);
    case 'type':
      return value.of === 'pointer' || value.of === 'function' ? inner(value.args) : [];
    case 'function':
      return inner(value.parameterTypes?.() ?? []);
    case 'unknown':
    case 'object':
      return inner([typeOf(value)]);
    case 'text': {
      const [, pkg, name] = /^(\w+)\/(?:(?:msg|srv|action)\/)?(\w+)$/.exec(knownText(value) ?? '') ?? [];
      return pkg && name ? [`${pkg}/${kind}/${name}`] : [];
    }
    default:
      return [];
  }
}

function named({ path }: External, kind: TypeKind, ros: RosVersion): string[] {
  const converted = own(CONVERTED, path);
  if (converted) return kind === 'msg' ? [converted] : [];
  const [, pkg, folder, written, part] =
    /(?:^|\.)([A-Za-z]\w*)\.(msg|srv|action)\.(?:_\w+\.)?([A-Za-z]\w*?)_?(\..+)?$/.exec(path) ??
    (ros === 1 && !NOT_MESSAGES.test(path)
      ? /(?:^|\.)([A-Za-z]\w*?)()\.([A-Za-z]\w*?)_?(\.(?:Request|Response))?$/.exec(path)
      : null) ??
    [];
  if (!pkg || !written) return [];
  if (ros === 2) {
    if (folder !== kind) return [];
    return part && kind === 'msg' ? [] : [`${pkg}/${kind}/${written.replace(/_(Request|Response)$/, '')}`];
  }
  const suffix = kind === 'action' ? /Action$/ : kind === 'srv' && !part ? /(Request|Response)$/ : /$/;
  return [`${pkg}/${kind}/${written.replace(suffix, '') || written}`];
}
