import { KEY, isRecord, type RosVersion } from '@roscatalog/models';
import type { ModelReading, ReadModel } from '../model-reading.ts';
import { SourceText } from '../text/source-text.ts';
import { Cursor } from './cursor.ts';
import { readLines, type Line } from './read-lines.ts';
import { readPackage } from './read-package.ts';
import { readSystem } from './read-system.ts';
import { Reader } from './reader.ts';

/** Reads a .ros file, or with `ros` a .ros1 or .ros2 file. */
export function readRosPackages(text: string, file: string, ros?: RosVersion): ModelReading {
  return readEach(text, file, (reader, name, line) => {
    const model = { ...readPackage(reader, name, line.children), ...(ros && { ros }) };
    return { model: reader.annotated(model, line), places: reader.places };
  });
}

/** Reads a .rossystem file. */
export function readRosSystems(text: string, file: string): ModelReading {
  return readEach(text, file, (reader, name, line) => {
    const at = reader.at(line.tokens[0]);
    reader.places.set(['systems', name], at);
    reader.places.set(['systems', name, KEY], at);
    const { package: pkg, ...system } = reader.annotated(
      readSystem(reader, line.children, ['systems', name]),
      line,
    );
    const model = { name, ...(isRecord(pkg) && pkg), systems: { [name]: system } };
    return { model, places: reader.places, isLoose: pkg === undefined };
  });
}

function readEach(
  text: string,
  file: string,
  read: (reader: Reader, name: string, line: Line) => ReadModel,
): ModelReading {
  const source = new SourceText(file, text);
  const models = (source.attempt(() => readLines(source)) ?? []).flatMap(
    (line) =>
      source.attempt(() => {
        const cursor = new Cursor(source, line.tokens);
        const name = cursor.name('a name', 'my_package:');
        cursor.expect(':', `${name.text}:`);
        cursor.end('a name and a colon, with the rest indented on the lines below');
        const reader = new Reader(source);
        reader.places.set([], cursor.at(name));
        return read(reader, name.text, line);
      }) ?? [],
  );
  return { models, findings: source.findings };
}
