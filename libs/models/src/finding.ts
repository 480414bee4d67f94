export type Severity = 'error' | 'warning';

/** A stretch of one line of a file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  length: number;
  /** The whole line, so that a finding can quote it after the file has gone. */
  text: string;
}

export interface Finding {
  rule: string;
  severity: Severity;
  message: string;
  /** Lines that explain it, such as the two chains of a conflict. */
  details?: string[];
  hint?: string;
  at?: Location;
  /** The line of code that a finding about a model rests on. */
  source?: Location;
}

export function startOf(file: string): Location {
  return { file, line: 1, column: 1, length: 0, text: '' };
}

export function showLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'error');
}
