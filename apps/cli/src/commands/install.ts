import { hasErrors, type Finding } from '@roscatalog/models';
import { checkLock } from '@roscatalog/registry';
import type { Command } from 'commander';
import { changeLock, reportLock } from '../dependencies/change-lock.ts';
import { openFresh } from '../dependencies/open-fresh.ts';
import type { ExitCode } from '../exit.ts';
import { openToChange } from '../open.ts';
import { examples, jsonOption, offlineOption, timeoutOption, type CommonOptions } from '../options.ts';

interface Options extends CommonOptions {
  frozen?: boolean;
  offline?: boolean;
  timeout: number;
}

export function define(command: Command): void {
  command
    .description(
      'Fetch the extended catalogs, check each pinned entry against its digest, and pin what catalog.yaml has gained.',
    )
    .option('--frozen', 'never write catalog.lock: exit 1 if it is missing or out of date')
    .addOption(offlineOption())
    .addOption(timeoutOption())
    .addOption(jsonOption())
    .addHelpText('after', examples('install', 'install --frozen'));
}

export async function run(_: string[], options: Options): Promise<ExitCode> {
  const cached = openToChange(options);
  // Where the cache has all that is pinned, no server is needed.
  const isWhole = checkLock(cached).length === 0;
  const catalog = isWhole ? cached : await openFresh(() => openToChange(options), options);
  const findings = checkLock(catalog).map((finding): Finding =>
    options.frozen ? { ...finding, severity: 'error' } : finding,
  );
  if (hasErrors(findings)) return reportLock({ before: undefined, after: undefined, findings }, options);
  return reportLock(
    findings.length > 0 ? changeLock(catalog, {}) : { before: catalog.lock, after: catalog.lock, findings },
    options,
  );
}
