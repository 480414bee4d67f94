import { portKinds, type Path } from '@roscatalog/models';
import type { Line } from './read-lines.ts';
import { qosReader, readParameter, skipNamespace } from './read-parameter.ts';
import { typeReaders } from './read-types.ts';
import type { Reader, Unchecked } from './reader.ts';

/** Reads the body of a package in a .ros, .ros1 or .ros2 file. */
export function readPackage(reader: Reader, name: string, lines: Line[]): Unchecked {
  const model: Unchecked = { name };
  reader.keys(lines, [], {
    fromGitRepo: reader.text(model, 'fromGitRepo', '"https://example.org/repo.git:main"'),
    dependencies(cursor) {
      const example = 'dependencies: [std_msgs, ExternalDependency boost]';
      cursor.list(example, () => {
        const first = cursor.name('a package', example);
        const dependency = first.text === 'ExternalDependency' ? cursor.name('a name', example) : first;
        reader.put(model, ['dependencies'], dependency, '*');
      });
    },
    ...typeReaders(reader, model, name),
    artifacts: reader.named(model, [], 'artifacts', (children, path) => readArtifact(reader, children, path)),
  });
  return model;
}

function readArtifact(reader: Reader, lines: Line[], path: Path): Unchecked {
  const artifact: Unchecked = {};
  const ports = portKinds.map(
    (kind) =>
      [
        kind,
        reader.named(artifact, path, kind, (children, portPath) => readPort(reader, children, portPath)),
      ] as const,
  );
  reader.keys(lines, path, {
    node: reader.text(artifact, 'node', 'my_node'),
    ...Object.fromEntries(ports),
    parameters: reader.named(artifact, path, 'parameters', (children, inner) =>
      readParameter(reader, children, inner),
    ),
  });
  return artifact;
}

function readPort(reader: Reader, lines: Line[], path: Path): Unchecked {
  const port: Unchecked = {};
  reader.keys(lines, path, {
    type: reader.text(port, 'type', '"std_msgs/msg/String"'),
    qos: qosReader(reader, port, path),
    ns: skipNamespace,
  });
  return port;
}
