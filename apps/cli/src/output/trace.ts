import { SKIPS, type ProgramTrace, type TraceEvent } from '@roscatalog/extract';
import { count } from '@roscatalog/models';
import { remark, styled, type Line } from './terminal.ts';

export interface TraceOptions {
  trace?: boolean;
  traceOnly?: string;
}

const STYLES = { follows: 'dim', finds: 'green', skips: 'yellow' } as const;

/** Gives `read` a listener that prints each program's trace to stderr, if the options ask for that. */
export async function withTracePrinted<Result>(
  { trace, traceOnly }: TraceOptions,
  read: (onTrace?: (program: ProgramTrace) => void) => Promise<Result>,
): Promise<Result> {
  if (!trace && traceOnly === undefined) return read();
  const counts = { all: 0, printed: 0 };
  const result = await read((program) => {
    counts.all++;
    if (![program.name, program.site.path].some((text) => text.includes(traceOnly ?? ''))) return;
    counts.printed++;
    const heading = `${program.name} (${program.site.path}), ${count(program.steps, 'step')}`;
    remark(['', styled('bold', heading), ...program.events.map(lineOf)]);
  });
  remark(['', `Traced ${counts.printed} of ${count(counts.all, 'program')}.`]);
  return result;
}

function lineOf({ depth, verb, subject, site, reason }: TraceEvent): Line {
  return [
    '  '.repeat(depth + 1),
    styled(STYLES[verb], verb),
    ` ${subject}  `,
    styled('dim', `${site.path}:${site.line}`),
    reason ? `  ${SKIPS[reason]}` : '',
  ];
}
