import { rosOfDistro, type Finding, type RosVersion } from '@roscatalog/models';
import { openToConsult } from '../open.ts';
import type { CommonOptions } from '../options.ts';

/** The distro that is sourced, which a catalog that names none is taken to have. One that names another gets a warning. */
export function runningDistro(
  ros: RosVersion,
  options: CommonOptions,
): { assumedDistro?: string; findings: Finding[] } {
  const sourced = process.env.ROS_DISTRO ?? '';
  if (rosOfDistro(sourced) !== ros) return { findings: [] };
  const { distro = sourced } = openToConsult(options).all;
  const warning: Finding = {
    rule: 'live-distro',
    severity: 'warning',
    message: `ROS_DISTRO is ${sourced}, but the catalog is for ${distro}, whose models are used`,
    hint: `use a catalog for ${sourced}, or move this one with \`catalog update --distro ${sourced}\``,
  };
  return {
    assumedDistro: sourced,
    findings: rosOfDistro(distro) === ros && distro !== sourced ? [warning] : [],
  };
}
