import { mergeDrafts, needsPinning, settleDrafts, withEarlierParts, type Draft } from '@roscatalog/extract';
import {
  catalogOf,
  compareText,
  hasErrors,
  showEntry,
  showList,
  stack,
  type Catalog,
  type Finding,
  type RosVersion,
} from '@roscatalog/models';
import {
  isFile,
  listOverlays,
  openSource,
  overlayFile,
  planAddition,
  upstreamOf,
  withOverlay,
  type Addition,
  type OpenCatalog,
} from '@roscatalog/registry';
import { absentDependencies, validateEntry, withoutLaunchFiles } from '@roscatalog/validator';
import { remark, status } from '../output/terminal.ts';
import { checkModel, readFiles } from './read-files.ts';
import { followSources, readSource } from './read-source.ts';

export interface AddOptions {
  ref?: string;
  package?: string[];
  follow?: boolean;
  workingTree?: boolean;
  ros?: RosVersion;
  timeout: number;
}

export interface Added {
  additions: Addition[];
  findings: Finding[];
}

/** Reads every source before it writes any entry, so that a failure leaves the catalog as it was. */
export async function addSources(
  locations: readonly string[],
  { own, all }: OpenCatalog,
  options: AddOptions,
): Promise<Added> {
  const files = readFiles(locations.filter(isFile), all, options.ros);
  if (hasErrors(files.findings)) return { additions: [], findings: files.findings };
  const pinned = await followSources(files.drafts.filter(needsPinning), options);
  const upstreams: Catalog = {
    names: (ros) => own.names(ros),
    versions: (name, ros) => own.versions(name, ros).map(upstreamOf),
  };
  const fromFiles = [...pinned.drafts, ...files.drafts.filter((draft) => !needsPinning(draft))].map((draft) =>
    withEarlierParts(draft, upstreams),
  );
  const steps = [{ drafts: fromFiles, findings: [...files.findings, ...pinned.findings] }];

  for (const location of locations.filter((each) => !isFile(each))) {
    remark([`Reading ${location}`]);
    const source = await openSource(location, { ...options, onProgress: status });
    const { drafts, pinnable, findings } = await readSource(source, {
      packages: options.package,
      models: { check: checkModel, catalog: all, ros: options.ros },
    });
    const followed = options.follow ? pinnable : [];
    steps.push(await followSources(followed, { timeout: options.timeout }), {
      drafts: drafts.filter((draft) => !followed.includes(draft)),
      findings,
    });
    if (source.commit) remark([`Read ${source.name}`]);
  }

  const merged = mergeDrafts(steps.flatMap(({ drafts }) => drafts));
  const settled = settleDrafts(merged.drafts, all);
  const overlaid = settled.drafts.map((draft) => withOverlay(own, draft));
  const finished = overlaid.flatMap(({ draft }) => draft ?? []);
  const entries = finished.map(({ model }) => model).sort((a, b) => compareText(a.name, b.name));
  const together = stack(catalogOf(entries), all);
  // A catalog records what upstream has, faults and all. Only a fault in the user's own file is an error.
  // The wiring of its launch files is left to `catalog validate`.
  const check = ({ model, places }: Draft): Finding[] =>
    validateEntry(withoutLaunchFiles(model), together, places).map((finding) =>
      [...locations, overlayFile(own, model)].includes(finding.at?.file ?? '')
        ? finding
        : { ...finding, severity: 'warning' },
    );
  const findings = [
    ...[...steps, merged, settled, ...overlaid, listOverlays(own.folder)].flatMap((step) => step.findings),
    ...finished.flatMap(check),
    ...absentDependencies(entries, together),
  ];

  const additions = entries.map((entry) => planAddition(own, entry));
  own.writeAll(additions.filter(({ outcome }) => outcome !== 'unchanged').map(({ entry }) => entry));
  return { additions, findings: [...findings, ...additions.flatMap(droppedWarning)] };
}

function droppedWarning({ entry, dropped = [] }: Addition): Finding[] {
  if (dropped.length === 0) return [];
  const message = `${showEntry(entry)} lacks ${showList(dropped)}, which the revision before it has`;
  return [
    {
      rule: 'dropped',
      severity: 'warning',
      message,
      hint: 'to keep them, add the files that describe them in the same command',
    },
  ];
}
