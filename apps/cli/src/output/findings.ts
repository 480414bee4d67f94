import {
  compareText,
  count,
  hasErrors,
  showLocation,
  withoutCredentials,
  type Finding,
  type Location,
} from '@roscatalog/models';
import { EXIT, type ExitCode } from '../exit.ts';
import { styled, type Line } from './terminal.ts';

export function exitCodeOf(findings: readonly Finding[]): ExitCode {
  return hasErrors(findings) ? EXIT.findings : EXIT.done;
}

export function inFileOrder<Each extends Pick<Finding, 'at'>>(findings: readonly Each[]): Each[] {
  return findings.toSorted(
    ({ at: a }, { at: b }) =>
      compareText(a?.file ?? '\uffff', b?.file ?? '\uffff') ||
      (a && b ? a.line - b.line || a.column - b.column : 0),
  );
}

export function findingLines(findings: readonly Finding[]): Line[] {
  return inFileOrder(findings).flatMap(
    ({ rule, severity, message, details = [], hint, at, source }): Line[] => [
      [
        at ? styled('bold', `${showLocation(at)}  `) : '',
        styled(severity === 'error' ? 'red' : 'yellow', severity),
        styled('dim', `  ${rule}  `),
        message,
      ],
      ...details.map((line) => `  ${line}`),
      ...(at?.text.trim() ? quote(at) : []),
      ...(source
        ? [
            [
              `  source: ${source.file}:${source.line}  `,
              styled('dim', withoutCredentials(source.text).slice(0, WIDEST_QUOTE)),
            ],
          ]
        : []),
      ...(hint ? [`  hint: ${hint}`] : []),
      '',
    ],
  );
}

const WIDEST_QUOTE = 110;

function quote({ text, line, column, length }: Location): Line[] {
  // Credentials go before the line is cut, since half of a URL would no longer be recognised.
  const safe = withoutCredentials(text);
  const start = column + Math.min(length, 40) > WIDEST_QUOTE ? column - 30 : 0;
  const shown = safe.slice(start, start + WIDEST_QUOTE);
  const indent = column - 1 - start;
  const carets = '^'.repeat(Math.max(1, Math.min(length, shown.length - indent)));
  return [
    [styled('dim', `  ${line} | `), shown],
    [styled('dim', `  ${' '.repeat(String(line).length)} | `), ' '.repeat(indent), styled('red', carets)],
  ];
}

export function tally(findings: readonly Finding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
}

export function findingsAsJson(findings: readonly Finding[]): object[] {
  return inFileOrder(findings).map(({ rule, severity, message, details, hint, at, source }) => ({
    rule,
    severity,
    message: withoutCredentials(message),
    details: details?.map(withoutCredentials),
    hint: hint && withoutCredentials(hint),
    file: at?.file,
    line: at?.line,
    column: at?.column,
    source: source && { file: source.file, line: source.line },
  }));
}
