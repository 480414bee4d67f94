import type { RosVersion } from '@roscatalog/models';
import { writeYaml } from '@roscatalog/formats';

/** Small valid models to start from. Each is given its name as a YAML key. */
const STARTERS = {
  message: (name: string): string => `msgs:
  ${name}:
    message:
      description: What it tells.
      fields:
        - { name: header, type: std_msgs/msg/Header }
        - { name: distance, type: float64, unit: m }
`,
  node: (name: string): string => `artifacts:
  ${name}: # the executable
    node: ${name} # the name that it runs with, unless a system gives another
    subscribers:
      input: { type: std_msgs/msg/String, qos: { depth: 10 } }
    publishers:
      output: { type: std_msgs/msg/String, qos: { depth: 10 } }
    parameters:
      rate: { type: Double, default: 10.0, description: How often it publishes. }
`,
  system: (name: string): string => `systems:
  ${name}:
    nodes:
      turtle: # the name that it runs with
        from: turtlesim.turtlesim_node # package.artifact
        parameters: { background_r: 30 }
      keyboard:
        from: turtlesim.turtle_teleop_key
    connections:
      - { from: keyboard/turtle1/cmd_vel, to: turtle/turtle1/cmd_vel }
`,
};

export type StarterKind = keyof typeof STARTERS;
export const STARTER_KINDS = Object.keys(STARTERS) as StarterKind[];

export function starter(kind: StarterKind, name: string, pkg: { name: string; ros: RosVersion }): string {
  return `${writeYaml(pkg)}\n${STARTERS[kind](writeYaml(name).trimEnd())}`;
}
