import { gapsOf, resolve, type Catalog, type Finding, type RosVersion } from '@roscatalog/models';
import { isFile, readTextFile } from '@roscatalog/registry';
import { validateLaunchFile } from '@roscatalog/validator';
import { readArguments } from './read-arguments.ts';
import { isLaunchFile, launchFileReader } from './read-launch-file.ts';

/** Checks each file with those that it includes. `gaps` names what they use and the catalog lacks. */
export async function checkLaunchFiles(
  files: readonly string[],
  words: readonly string[],
  known: Catalog,
  ros?: RosVersion,
): Promise<{ findings: Finding[]; gaps: string[] }> {
  const read = launchFileReader(known, ros);
  const findings: Finding[] = [];
  const gaps = new Set<string>();
  for (const file of files) {
    const { found, catalog, placesOf, findings: ofReading } = await read(file);
    findings.push(...ofReading);
    if (!found) continue;
    const values = readArguments(words, [found], catalog);
    findings.push(...validateLaunchFile(found, catalog, placesOf, values));
    for (const { name } of gapsOf(resolve(found, values, catalog))) gaps.add(name);
  }
  // Two files may include the same one.
  const distinct = new Map(findings.map((each) => [JSON.stringify([each.at, each.message]), each]));
  return { findings: [...distinct.values()], gaps: [...gaps] };
}

/** A model keeps only the numbers of its launch file's lines, so their text is taken from the disk. */
export function withQuotes(findings: readonly Finding[]): Finding[] {
  const lines = new Map<string, string[]>();
  return findings.map((finding) => {
    const { at, rule } = finding;
    if (!at || at.text || rule === 'unreadable' || !isFile(at.file) || !isLaunchFile(at.file)) return finding;
    const known = lines.get(at.file) ?? readTextFile(at.file).split(/\r?\n/);
    lines.set(at.file, known);
    const text = known[at.line - 1] ?? '';
    const column = Math.max(1, text.search(/\S/) + 1);
    return { ...finding, at: { ...at, text, column, length: text.trim().length } };
  });
}
