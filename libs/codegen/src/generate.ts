import type { Arguments, Catalog, Finding, Subject } from '@roscatalog/models';
import { dashboard } from './dashboard/dashboard.ts';
import { bridge } from './deploy/bridge.ts';
import { docker } from './deploy/docker.ts';
import { install } from './deploy/install.ts';
import { repos } from './deploy/repos.ts';
import { docs } from './docs.ts';
import type { Choices, GeneratedFile, Generator } from './generator.ts';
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
  msg,
  rostooling,
} satisfies Record<string, Generator>;

export type Target = keyof typeof GENERATORS;

export function generate(
  target: Target,
  subject: Subject,
  catalog: Catalog,
  values: Arguments = new Map(),
  choices: Choices = {},
): { files: GeneratedFile[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const warn = (message: string, hint?: string): void => {
    if (!findings.some((finding) => finding.message === message))
      findings.push({ rule: target, severity: 'warning', message, hint });
  };
  return {
    files: GENERATORS[target].generate(subject, { ...choices, catalog, arguments: values, warn }),
    findings,
  };
}
