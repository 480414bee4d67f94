import { STATUS_TOPIC } from './behaviour/status.ts';
import type { PortKind } from './ports.ts';

// What ROS gives a node unasked. Entries leave it out, but a system may use it and a person's model may list it.
// A generated node's status topic counts as such, since its model does not ask for it either.

const lastStep = (...names: string[]): RegExp => new RegExp(`(^|[/~])(${names.join('|')})$`);

const OF_EVERY_NODE: Partial<Record<PortKind, RegExp>> = {
  publishers: lastStep(
    'rosout',
    'parameter_events',
    'parameter_descriptions',
    'parameter_updates',
    'bond',
    STATUS_TOPIC,
  ),
  subscribers: lastStep('parameter_events', 'clock', 'bond'),
  serviceservers: lastStep(
    '(describe|get|list|set)_parameters',
    'get_parameter_types',
    'set_parameters_atomically',
    'get_type_description',
    '_container/((un)?load_node|list_nodes)',
    '(get|set)_logger_levels',
    'get_loggers',
    'set_logger_level',
  ),
};

const OF_LIFECYCLE_NODES: Partial<Record<PortKind, RegExp>> = {
  publishers: lastStep('transition_event'),
  serviceservers: lastStep(
    '(change|get)_state',
    'get_available_(states|transitions)',
    'get_transition_graph',
  ),
};

export function isBuiltInPort({ kind, name }: { kind: PortKind; name: string }, lifecycle = false): boolean {
  return [OF_EVERY_NODE[kind], lifecycle ? OF_LIFECYCLE_NODES[kind] : undefined].some((names) =>
    names?.test(name),
  );
}

export function isBuiltInParameter(name: string): boolean {
  return /^(\/?use_sim_time|\/bond_disable_heartbeat_timeout|start_type_description_service|qos_overrides\..*)$/.test(
    name,
  );
}
