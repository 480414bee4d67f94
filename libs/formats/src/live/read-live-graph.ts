import {
  PORT_KINDS,
  STATUS_TOPIC,
  compareText,
  expectedName,
  groupBy,
  isBuiltInPort,
  type Finding,
  type LiveGraph,
  type LiveNode,
  type LivePort,
  type NameKind,
  type PortKind,
  type Qos,
  type RosVersion,
} from '@roscatalog/models';
import { foldActions } from './fold-actions.ts';
import { readCommandLine, type ProbedProgram } from './read-command-line.ts';
import { readParameter, readServer, type ProbedParameter, type ProbedValue } from './read-values.ts';

/** The shape is the probe's own. Every text in it is some node's, and is checked here. */
interface Probed {
  nodes: ProbedNode[];
  programs?: ProbedProgram[];
  server?: ProbedValue;
}

interface ProbedNode {
  name: string;
  status: 'answered' | 'silent' | 'gone';
  ports: ProbedPort[];
  parameters?: ProbedParameter[];
  state?: string;
  process?: string | null;
  program?: ProbedProgram | null;
}

interface ProbedPort {
  kind: PortKind;
  name: string;
  type: unknown;
  qos: { history?: string; depth?: number; reliability?: string; durability?: string | null };
}

const OF_ROS = { 1: /^\/rosout$/, 2: /\/launch_ros_\d+$/ };
/** The helper nodes of tf2's listener and of Nav2. */
const OF_LIBRARIES = /\/transform_listener_impl_[\da-f]+$|_rclcpp_node$/;
const OF_ROSLAUNCH = /^\/(rosdistro|rosversion|run_id|roslaunch\/.*)$/;

const isHidden = (name: string): boolean => name.includes('/_');

/** Reads what the probe prints. */
export function readLiveGraph(json: string, ros: RosVersion): { graph: LiveGraph; findings: Finding[] } {
  const probed = JSON.parse(json) as Probed;
  const findings: Finding[] = [];
  const warn = (rule: string, message: string, hint: string): void => {
    findings.push({ rule, severity: 'warning', message, hint });
  };
  const isSound = (kind: NameKind, name: string, whole = name): boolean => {
    // A model gives its own meaning to * and $(, and in ROS 1 to a dot.
    const isPlain = !/[*$:\p{C}]/u.test(name) && (ros === 2 || !name.includes('.'));
    const form = expectedName(kind, name, ros) ?? (isPlain ? undefined : 'letters, digits and _');
    if (form)
      warn('live-name', `the ${kind} ${JSON.stringify(whole.slice(0, 200))} is left out`, `expected ${form}`);
    return !form;
  };

  function readNode(node: ProbedNode): LiveNode[] {
    const { name: fullName, status, state, program } = node;
    const cut = fullName.lastIndexOf('/');
    const [namespace, name] = [fullName.slice(0, Math.max(cut, 1)), fullName.slice(cut + 1)];
    if (!isSound('node', name, fullName) || !isSound('namespace', namespace)) return [];
    if (status === 'gone') {
      warn('no-answer', `${fullName} is registered, but no longer runs`, '`rosnode cleanup` forgets it');
      return [];
    }
    if (status === 'silent' && !OF_LIBRARIES.test(fullName)) {
      const lost = ros === 2 ? 'its parameters are' : "its services' types and its latching may be";
      warn('no-answer', `${fullName} did not answer, so ${lost} unknown`, 'if it is busy, raise --timeout');
    }
    const serves = (step: string): boolean =>
      ros === 2 &&
      node.ports.some((port) => port.kind === 'serviceservers' && port.name === `${fullName}/${step}`);
    const lifecycle = serves('change_state');
    const ports = node.ports
      .filter((port) => !isHidden(port.name) && port.name !== `${fullName}/${STATUS_TOPIC}`)
      // A controller is a lifecycle node without the services of one.
      .filter(
        (port) =>
          !isBuiltInPort(port, lifecycle || port.name === `${fullName}/transition_event`) &&
          isSound('port', port.name),
      )
      .map((port) => readPort(port, ros))
      .sort((a, b) => compareText(a.name, b.name));
    const parameters = node.parameters?.filter((each) => isSound('parameter', each.name));
    return [
      {
        fullName,
        name,
        namespace,
        ports: ros === 1 ? foldActions(ports) : ports,
        parameters:
          ros === 1
            ? new Map()
            : parameters && new Map(parameters.map((each) => [each.name, readParameter(each)])),
        isSilent: status === 'silent',
        process: node.process ?? undefined,
        isContainer: serves('_container/load_node'),
        lifecycle,
        state,
        program: program ? { ...readCommandLine(program, ros), namespace } : undefined,
      },
    ];
  }

  const visible = probed.nodes.filter(({ name }) => !isHidden(name) && !OF_ROS[ros].test(name));
  const all = [...groupBy(visible, ({ name }) => name)]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([name, namesakes]) => {
      if (namesakes.length > 1)
        warn(
          'live-name',
          `${namesakes.length} nodes run as ${name}`,
          'ROS cannot tell them apart; rename one',
        );
      return readNode(namesakes[0]);
    });
  const nodes = all.filter(({ fullName }) => !OF_LIBRARIES.test(fullName));
  const graph: LiveGraph = {
    ros,
    nodes,
    borrowed: all.filter(({ fullName }) => OF_LIBRARIES.test(fullName)).flatMap(({ ports }) => ports),
    programs: (probed.programs ?? []).map((program) => readCommandLine(program, ros)),
    globalParameters: new Map(),
  };

  const innermostFirst = nodes.toSorted((a, b) => b.fullName.length - a.fullName.length);
  for (const [name, parameter] of probed.server ? readServer(probed.server) : []) {
    if (OF_ROSLAUNCH.test(name) || isHidden(name) || !isSound('parameter', name)) continue;
    const owner = innermostFirst.find(({ fullName }) => name.startsWith(`${fullName}/`));
    const own = name.slice((owner?.fullName.length ?? 0) + 1);
    if (owner && !expectedName('parameter', own, ros))
      owner.parameters?.set(own.replaceAll('/', '.'), parameter);
    else if (parameter.value !== undefined) graph.globalParameters.set(name, parameter.value);
  }
  return { graph, findings };
}

function readPort({ kind, name, type, qos }: ProbedPort, ros: RosVersion): LivePort {
  const [, pkg, last] = /^(\w{1,128})\/(?:\w+\/)?([A-Za-z]\w{0,127})$/.exec(String(type)) ?? [];
  const policy = <const Choice>(told: unknown, choices: Choice[]): Choice | undefined =>
    choices.find((choice) => choice === told);
  const history = policy(qos.history, ['keep_last', 'keep_all']);
  const policies: Qos = {
    history,
    // Not every DDS announces a queue's length.
    depth: ros === 2 && history === 'keep_last' && qos.depth !== 0 ? qos.depth : undefined,
    reliability: policy(qos.reliability, ['reliable', 'best_effort']),
    durability: policy(qos.durability, ['volatile', 'transient_local']),
  };
  return {
    kind,
    name,
    type: pkg && last ? `${pkg}/${PORT_KINDS[kind].typeKind}/${last}` : '*',
    qos: policies,
  };
}
