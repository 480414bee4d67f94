import { remembered } from '../evaluate/remembered.ts';
import type { Name } from './names.ts';

const BUILT_IN = /^(bool|char|int|float|double|void|size_t|u?int\d+_t)$/;

/** Namespaces that stand at the top, and that no class or function hides with a name of its own. */
export const isCommonLibrary = remembered((name: string) =>
  /^(std|boost|Eigen|rclcpp\w*|rcl_interfaces|tf2_ros|pluginlib|\w+_msgs)$/.test(name),
);

/** The common libraries that a type and its arguments are from. Undefined if it names anything else. */
export function commonLibrariesOf({ steps, parameters = [] }: Name): string[] | undefined {
  const first = steps[0]?.name ?? '';
  if (!(steps.length > 1 ? isCommonLibrary(first) : BUILT_IN.test(first))) return undefined;
  const inner = [...steps.flatMap(({ args = [] }) => args), ...parameters].map(commonLibrariesOf);
  if (!inner.every((each) => each !== undefined)) return undefined;
  return [...new Set([...(steps.length > 1 ? [first] : []), ...inner.flat()])];
}
