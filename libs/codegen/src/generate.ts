import type { Arguments, Catalog, Finding, PageSubject } from '@roscatalog/models';
import { dashboard } from './dashboard/dashboard.ts';
import { bridge } from './deploy/bridge.ts';
import { docker } from './deploy/docker.ts';
import { install } from './deploy/install.ts';
import { repos } from './deploy/repos.ts';
import { docs } from './docs.ts';
import type { Choices, GeneratedFile, Generator } from './generator.ts';
import { iec61499 } from './iec61499/iec61499.ts';
import { interfaces } from './interfaces/interfaces.ts';
import { launch } from './launch/launch.ts';
import { mermaid } from './mermaid.ts';
import { msg } from './msg.ts';
import { node } from './node/node.ts';
import { rosPackage } from './package/package.ts';
import { params } from './params.ts';
import { plantuml } from './plantuml/plantuml.ts';
import { rostooling } from './rostooling.ts';

/** The targets of `catalog generate`. To add one, add a row. */
export const GENERATORS = {
  launch,
  params,
  package: rosPackage,
  node,
  interfaces,
  repos,
  install,
  docker,
  bridge,
  plantuml,
  mermaid,
  docs,
  dashboard,
  iec61499,
  msg,
  rostooling,
} satisfies Record<string, Generator>;

export type Target = keyof typeof GENERATORS;

/** Several subjects share what files the generator can make of them together. */
export function generate(
  target: Target,
  subjects: PageSubject | PageSubject[],
  catalog: Catalog,
  values: Arguments = new Map(),
  choices: Choices = {},
): { files: GeneratedFile[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const warn = (message: string, hint?: string): void => {
    if (!findings.some((finding) => finding.message === message))
      findings.push({ rule: target, severity: 'warning', message, hint });
  };
  const generator: Generator = GENERATORS[target];
  const [all, context] = [[subjects].flat(), { ...choices, catalog, arguments: values, warn }];
  const [plugins, others] = [
    all.filter((each) => each.kind === 'plugin'),
    all.filter((each) => each.kind !== 'plugin'),
  ];
  const together =
    others.length > 0 || plugins.length === 0 ? generator.generateTogether?.(others, context) : [];
  const files = [
    ...(together ?? others.flatMap((subject) => generator.generate(subject, context))),
    ...plugins.flatMap((plugin) => generator.generateForPlugin?.(plugin, context) ?? []),
  ];
  return { files, findings };
}
