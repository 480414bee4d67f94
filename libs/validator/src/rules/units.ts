import { disagreement, parseUnit, type GraphPort, type Signal } from '@roscatalog/models';
import { showNode } from '../systems/wording.ts';
import { reportFaults } from './behaviour.ts';
import type { Rule } from './rule.ts';
import { settledChannels, spotOf } from './shared-names.ts';

function signalsOn(
  ports: readonly GraphPort[],
  kind: string,
): { port: GraphPort; name: string; signal: Signal }[] {
  return ports
    .filter((port) => port.kind === kind && port.node.found?.artifact.signals)
    .flatMap((port) =>
      Object.entries(port.node.found?.artifact.signals ?? {}).flatMap(([name, signal]) =>
        signal.topic === port.key ? { port, name, signal } : [],
      ),
    );
}

export const unitMismatch: Rule = {
  name: 'unit-mismatch',
  severity: 'error',
  purpose:
    'Values that are added, compared or assigned have one unit, and so have the signals at both ends of a topic.',
  checkEntry(context, report) {
    reportFaults('unit', context, report);
  },
  checkSystem(context, report) {
    if (!context.graph.nodes.some(({ found }) => found?.artifact.signals)) return;
    for (const { name: topic, ports } of settledChannels(context))
      for (const source of signalsOn(ports, 'publishers'))
        for (const sink of signalsOn(ports, 'subscribers').filter(
          ({ signal }) => signal.field === source.signal.field,
        )) {
          const hint = disagreement(parseUnit(source.signal.unit), parseUnit(sink.signal.unit));
          const [sent, taken] = [source, sink].map(({ name, signal }) => `${name} in ${signal.unit ?? ''}`);
          if (hint)
            report(
              spotOf(sink.port),
              `on ${topic}, ${showNode(source.port.node)} publishes ${sent ?? ''}, but ${showNode(sink.port.node)} takes it for ${taken ?? ''}`,
              hint,
            );
        }
  },
};
