import { fieldOf, knownText } from '../../evaluate/inspect.ts';
import { UNKNOWN, instanceOf, list, type Value } from '../../evaluate/values.ts';
import type { Implementation } from './files.ts';
import { argumentOf, makerAt, objectWith } from './library-objects.ts';
import type { Run } from './run.ts';

// Launch files are not installed as modules, so they load their helpers and each other by path.

function moduleAt(place: Value | undefined, { surroundings, interpreter }: Run): Value {
  const path = surroundings.pathAt(knownText(place) ?? '');
  return path?.endsWith('.py') ? interpreter.load(path).object : UNKNOWN;
}

/** A launch description that the code loads itself acts as an include. */
export const descriptionInFile: Implementation = ({ args: [path = UNKNOWN], site }, run) => {
  const make = makerAt(site, run);
  const include = make('IncludeLaunchDescription', { launch_description_source: path });
  return make('LaunchDescription', { initial_entities: list([include]) });
};

export const MODULE_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  'importlib.util.spec_from_file_location': (call) =>
    instanceOf(undefined, { origin: argumentOf(call, 'location', 1) ?? UNKNOWN }),
  'importlib.util.module_from_spec': ({ args: [spec = UNKNOWN] }, run) =>
    moduleAt(fieldOf(spec, 'origin'), run),
  'importlib.machinery.SourceFileLoader': (call, run) =>
    objectWith({ load_module: () => moduleAt(argumentOf(call, 'path', 1), run) }, call.site),
};
