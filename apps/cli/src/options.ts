import { InvalidArgumentError, Option } from 'commander';
import type { RosVersion } from '@roscatalog/models';

export interface CommonOptions {
  catalog?: string;
  json?: boolean;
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
