import { readParameterLibrary } from '@roscatalog/formats';
import type { Build } from '../build/build.ts';
import { stemOf } from '../build/tree-index.ts';
import type { Files } from '../files.ts';
import type { Package } from '../packages/find-packages.ts';
import { typeKindOf } from '../packages/read-types.ts';
import type { Definitions } from '../ros/definitions.ts';
import type { Codebase } from './codebase.ts';
import { aliasFinder } from './find-aliased.ts';
import { readReconfigureFile } from './reconfigure-file.ts';

export async function readDefinitions(
  files: Files,
  builds: ReadonlyMap<Package, Build>,
  codebase: Codebase,
): Promise<Definitions> {
  const built = [...builds.values()];
  const libraries = await files.read([
    ...new Set(built.flatMap(({ parameterLibraries }) => parameterLibraries.map(({ path }) => path))),
  ]);
  return {
    parameterLibraries: [...libraries].map(([path, text]) => {
      const { namespace, parameters, findings } = readParameterLibrary(text, files.nameOf(path));
      files.report(findings.map((finding) => ({ ...finding, severity: 'warning' })));
      return { name: namespace, path, parameters };
    }),
    reconfigureFiles: [...new Set(built.flatMap(({ reconfigureFiles }) => reconfigureFiles))].map((path) =>
      readReconfigureFile(path, codebase),
    ),
    adapters: adaptersIn(codebase.sources.texts.values()),
    aliased: aliasFinder(codebase.sources.texts),
    types: new Map(
      [...builds.keys()].map(({ model, paths }) => [
        model.name,
        new Set(paths.filter(typeKindOf).map(stemOf)),
      ]),
    ),
  };
}

const ADAPTER =
  /(?:TypeAdapter\s*<|RCLCPP_USING_CUSTOM_TYPE_AS_ROS_MESSAGE_TYPE\s*\()\s*(?:\w*::)*(\w+)\s*,\s*(\w+::msg::\w+)/g;

function adaptersIn(texts: Iterable<string>): Map<string, string> {
  return new Map(
    [...texts]
      .filter((text) => /TypeAdapter|RCLCPP_USING/.test(text))
      .flatMap((text) =>
        Array.from(
          text.matchAll(ADAPTER),
          ([, custom = '', message = '']) => [custom, message.replaceAll('::', '/')] as const,
        ),
      ),
  );
}
