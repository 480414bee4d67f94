import { missingParts, resolve, type Catalog, type Finding, type RosVersion } from '@roscatalog/models';
import { validateLaunchFile } from '@roscatalog/validator';
import { readArguments } from './read-arguments.ts';
import { launchFileReader } from './launch-file-reader.ts';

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
    for (const { name } of missingParts(resolve(found, values, catalog))) gaps.add(name);
  }
  // Two files may include the same one.
  const distinct = new Map(findings.map((each) => [JSON.stringify([each.at, each.message]), each]));
  return { findings: [...distinct.values()], gaps: [...gaps] };
}
