import { writeInlineYaml } from '@roscatalog/formats';
import { CatalogError, showEntry, splitFrom, type Finding, type LiveGraph } from '@roscatalog/models';
import { editCatalog } from '@roscatalog/registry';
import { hostedNodes, recognise, type Identity } from '@roscatalog/validator';
import type { ExitCode } from '../exit.ts';
import { openToWrite } from '../open.ts';
import type { CommonOptions } from '../options.ts';
import { exitCodeOf, findingLines, findingsAsJson } from '../output/findings.ts';
import { print, printJson, remark, styled } from '../output/terminal.ts';
import { applyOverlays } from '../sources/apply-overlays.ts';
import { fillOverlays } from './fill-overlays.ts';

export function captureToOverlays(
  graph: LiveGraph,
  identities: readonly Identity[],
  ofProbe: readonly Finding[],
  options: CommonOptions,
): ExitCode {
  const known = identities.flatMap((identity) => {
    const found = recognise(identity, graph)?.found;
    return found ? [[identity, found] as const] : [];
  });
  const artifacts = new Map(known);
  const hosted = [...hostedNodes(identities, (each) => artifacts.get(each))].filter(
    ([each]) => !artifacts.has(each),
  );
  const strangers = identities
    .filter((each) => !artifacts.has(each) && !hosted.some(([identity]) => identity === each))
    .map(({ live }) => live.fullName);
  if (known.length === 0)
    throw new CatalogError(
      'no-nodes',
      'no running node can be told to be an artifact of the catalog',
      `say which it is, as in --as ${strangers[0] ?? '/node'}=package.artifact, or name the system that was launched`,
    );
  const catalog = openToWrite(options);
  const filled = editCatalog(catalog, (edited) => fillOverlays(known, edited));
  const changed = new Set(
    filled.filter(({ edits }) => edits.length > 0).map(({ from }) => splitFrom(from).package),
  );
  const { additions, findings: ofOverlays } = applyOverlays(
    catalog,
    [...changed].map((name) => ({ name, ros: graph.ros })),
  );
  const findings = [...ofProbe, ...ofOverlays];

  if (options.json) {
    const entries = additions.map(({ entry: { name, version, ros }, outcome }) => ({
      name,
      version,
      ros,
      outcome,
    }));
    printJson({ filled, unrecognised: strangers, entries, findings: findingsAsJson(findings) });
  } else {
    remark(findingLines(findings));
    print([
      ...filled.flatMap(({ node, from, file, edits, skipped }) => [
        `${node} is ${from}: ${edits.length > 0 ? `added to ${file}` : 'nothing to fill in'}`,
        ...edits.map(({ path, value }) => `  ${path.join(' ')}: ${writeInlineYaml(value)}`),
        ...skipped.map((text) => styled('dim', `  left out ${text}`)),
      ]),
      ...hosted.map(
        ([{ live }, { host }]) => `${live.fullName} is made by ${host.live.fullName}: left as it is`,
      ),
      ...strangers.map((name) => `${name} is not known; --as ${name}=package.artifact says what it is`),
      ...additions.map(({ entry, outcome }) => [styled('green', outcome), ` ${showEntry(entry)}`]),
    ]);
  }
  return exitCodeOf(findings);
}
