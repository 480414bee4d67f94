import { InvalidArgumentError, Option } from 'commander';
import { DISTRO_NAME, type RosVersion } from '@roscatalog/models';

export interface CommonOptions {
  catalog?: string;
  json?: boolean;
  /** The distro to go by if the catalog names none. It is no flag. */
  assumedDistro?: string | undefined;
}

export function jsonOption(): Option {
  return new Option('--json', 'print the result as JSON');
}

export function rosOption(description: string): Option {
  return new Option('--ros <1|2>', description).argParser((text): RosVersion => {
    if (text !== '1' && text !== '2') throw new InvalidArgumentError('It is 1 or 2.');
    return text === '1' ? 1 : 2;
  });
}

export const USUAL_TIMEOUT = 30;
export const USUAL_JOBS = 8;

export function timeoutOption(): Option {
  return new Option('--timeout <seconds>', 'give up on a server that is silent for this long')
    .argParser(numberFrom(1, 86_400))
    .default(USUAL_TIMEOUT);
}

export function offlineOption(): Option {
  return new Option('--offline', 'use the extended catalogs as they were last fetched');
}

export function distroOption(description: string): Option {
  return new Option('--distro <name>', description).argParser((text) => {
    if (DISTRO_NAME.test(text)) return text;
    throw new InvalidArgumentError('It is a name in lower case, such as humble.');
  });
}

/** For an option that may be repeated, or list its values with commas. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',')];
}

/** A command to suggest, for the same catalog as this one. */
export function withCatalog(command: string, { catalog }: CommonOptions): string {
  if (catalog === undefined) return `catalog ${command}`;
  return `catalog ${command} --catalog ${/^[\w./-]+$/.test(catalog) ? catalog : JSON.stringify(catalog)}`;
}

export function numberFrom(lowest: number, highest: number): (text: string) => number {
  return (text) => {
    const number = /^\d+$/.test(text) ? Number(text) : NaN;
    if (number >= lowest && number <= highest) return number;
    throw new InvalidArgumentError(`It is a whole number from ${lowest} to ${highest}.`);
  };
}

export function examples(...lines: string[]): string {
  return ['', 'Examples:', ...lines.map((line) => `  catalog ${line}`)].join('\n');
}
