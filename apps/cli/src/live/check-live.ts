import {
  CatalogError,
  count,
  fullNameOf,
  missingParts,
  hasErrors,
  showList,
  type RosVersion,
} from '@roscatalog/models';
import { LIVE_RULES, compareLive } from '@roscatalog/validator';
import { withQuotes } from '@roscatalog/workspace';
import type { ExitCode } from '../exit.ts';
import { exitCodeOf, findingLines, findingsAsJson, tally } from '../output/findings.ts';
import { printReport, type ReportOptions } from '../output/report.ts';
import { probeGraph, runningRos } from './probe-graph.ts';
import { readLaunched } from './read-launched.ts';
import { runningDistro } from './running-distro.ts';

export interface LiveOptions extends ReportOptions {
  ros?: RosVersion;
  system?: string;
  partial?: boolean;
}

export async function checkLive(words: string[], seconds: number, options: LiveOptions): Promise<ExitCode> {
  if (words.length === 0)
    throw new CatalogError(
      'usage',
      '--live needs the system that should be running',
      'name a system, a launch file or model files',
    );
  const ros = runningRos(options.ros);
  const { assumedDistro, findings: ofDistro } = runningDistro(ros, options);
  const launched = await readLaunched(words, ros, { ...options, assumedDistro });
  const { graph, findings: ofProbe } = await probeGraph(ros, seconds);
  const departures = compareLive(launched.found, graph, launched).filter(
    ({ rule }) => !(options.partial && rule === 'live-extra-node'),
  );
  const findings = withQuotes([...ofDistro, ...ofProbe, ...departures]);
  const gaps = missingParts(launched.graph).map(({ name }) => name);
  const partial = launched.graph.nodes.filter(({ unread }) => unread.length > 0).map(fullNameOf);
  const checked = [{ name: launched.name, ros, nodes: graph.nodes.length, source: 'live' }];
  printReport(options, {
    notices: findings,
    rules: LIVE_RULES,
    json: () => ({ checked, drift: hasErrors(findings), findings: findingsAsJson(findings) }),
    text: () => [
      ...findingLines(findings),
      `Compared ${launched.name} with ${count(graph.nodes.length, 'running node')} of ROS ${ros}.`,
      ...(gaps.length > 0 ? [`Not in the catalog, and so not wholly checked: ${showList(gaps)}.`] : []),
      ...(partial.length > 0 ? [`Partial, and so not checked for further ports: ${showList(partial)}.`] : []),
      `${hasErrors(findings) ? 'Drift' : 'No drift'}: ${tally(findings)}.`,
    ],
  });
  return exitCodeOf(findings);
}
