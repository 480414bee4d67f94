import { isAbsolute, relative, sep } from 'node:path';
import { withoutCredentials, type Finding, type Location } from '@roscatalog/models';
import { Option } from 'commander';
import manifest from '../../../../package.json' with { type: 'json' };
import type { CommonOptions } from '../options.ts';
import { inFileOrder } from './findings.ts';
import { print, printJson, type Line } from './terminal.ts';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export interface ReportOptions extends CommonOptions {
  format: (typeof FORMATS)[number];
}

/** A finding, or news that is no fault. */
export interface Notice extends Omit<Finding, 'severity'> {
  severity: Finding['severity'] | 'note';
}

export interface Report {
  notices: readonly Notice[];
  /** What is known of the rules that they may name. */
  rules: readonly { name: string; purpose: string }[];
  text: () => Line[];
  json: () => object;
}

export function formatOption(): Option {
  return new Option('--format <format>', "how to print findings: github is GitHub Actions' annotations")
    .choices(FORMATS)
    .default('text');
}

export function printReport({ json, format }: ReportOptions, report: Report): void {
  if (json === true || format === 'json') printJson(report.json());
  else if (format === 'sarif') printJson(sarifOf(report));
  else print(format === 'github' ? inFileOrder(report.notices).map(annotationOf) : report.text());
}

function textOf({ message, details = [], hint }: Notice): string {
  return withoutCredentials([message, ...details, ...(hint ? [`hint: ${hint}`] : [])].join('\n'));
}

/** Both formats want a path from the top of the checkout, which is where a job runs. */
function pathOf({ file }: Location): string {
  return (isAbsolute(file) ? relative('.', file) : file).replaceAll(sep, '/').replace(/^\.\//, '');
}

function annotationOf(notice: Notice): string {
  const { severity, rule, at } = notice;
  const escape = (text: string, marks: RegExp): string => text.replace(marks, encodeURIComponent);
  const place = at && { file: pathOf(at), line: at.line, col: at.column, endColumn: at.column + at.length };
  const properties = Object.entries({ ...place, title: rule }).map(
    ([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${severity === 'note' ? 'notice' : severity} ${properties.join(',')}::${escape(textOf(notice), /[%\r\n]/g)}`;
}

function sarifOf({ notices, rules }: Report): object {
  const names = [...new Set(notices.map(({ rule }) => rule))].sort();
  const locationsOf = (at: Location | undefined): object[] | undefined =>
    at && [
      {
        physicalLocation: {
          artifactLocation: {
            uri: pathOf(at)
              .split('/')
              .map((step) => encodeURIComponent(Buffer.from(step).toString()))
              .join('/'),
          },
          region: {
            startLine: at.line,
            startColumn: at.column,
            endColumn: at.length > 0 ? at.column + at.length : undefined,
          },
        },
      },
    ];
  const driver = {
    name: manifest.name,
    version: manifest.version,
    rules: names.map((id) => ({
      id,
      shortDescription: { text: rules.find(({ name }) => name === id)?.purpose ?? id },
    })),
  };
  const results = inFileOrder(notices).map((notice) => ({
    ruleId: notice.rule,
    ruleIndex: names.indexOf(notice.rule),
    level: notice.severity,
    message: { text: textOf(notice) },
    locations: locationsOf(notice.at),
    relatedLocations: locationsOf(notice.source),
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  };
}
