import { own, substitution } from '@roscatalog/models';
import { itemsOf } from '../../evaluate/collections.ts';
import { fieldOf } from '../../evaluate/inspect.ts';
import type { Outside } from '../../evaluate/outside.ts';
import {
  HOLE,
  NONE,
  UNKNOWN,
  external,
  instanceOf,
  lastStep,
  list,
  text,
  type Call,
  type Value,
} from '../../evaluate/values.ts';
import { MOVEIT_FUNCTIONS, MOVEIT_MODULES } from '../../frameworks/moveit/launch-helpers.ts';
import { SPAWNER_FUNCTIONS } from '../../frameworks/ros2-control/launch-helpers.ts';
import { callValue } from '../../python/calls.ts';
import { argumentParser } from './argument-parser.ts';
import { computingFunction } from './computing-functions.ts';
import { callMethodOnInputs } from './computing-methods.ts';
import { ENVIRONMENT_FUNCTIONS, SYSTEM_CONSTANTS } from './environment.ts';
import { FILE_FUNCTIONS, PATH_ATTRIBUTES, PATH_METHODS, type Implementation } from './files.ts';
import { INSPECTING_FUNCTIONS, argumentsDeclaredIn, attributeOfMade } from './inspecting.ts';
import { LITERAL_FUNCTIONS, conditionFrom, readYamlText } from './literals.ts';
import { MODULE_FUNCTIONS, descriptionInFile } from './modules.ts';
import { mutate } from './mutations.ts';
import type { Run } from './run.ts';
import { SEQUENCE_FUNCTIONS } from './sequences.ts';
import { snapshotOf } from './snapshot.ts';
import { templateOf } from './substitutions.ts';
import { textFrom } from './texts.ts';
import { variablesOf } from './variables.ts';

const LAUNCH = /^(launch(_ros|_xml|_yaml|_testing|_testing_ros|_pytest)?|ros_gz_(bridge|sim)\.actions)(\.|$)/;

/** Its folder, by the name that it goes by in a system. */
const share: Implementation = ({ args, named }, run) => {
  const template = substitution(
    'find-pkg-share',
    templateOf(args[0] ?? named?.get('package_name') ?? UNKNOWN, run),
  );
  return textFrom(run.expand(template), template);
};

const perform =
  (position: number): Implementation =>
  ({ args }, run) =>
    run.perform(templateOf(args[position] ?? UNKNOWN, run));

/** By their last names, since each can be imported from several modules. */
const LAUNCH_FUNCTIONS: Readonly<Record<string, Implementation>> = {
  get_package_share_directory: share,
  get_package_share_path: share,
  perform_substitutions: perform(1),
  evaluate_condition_expression: (call, run) => conditionFrom(perform(1)(call, run), run),
  perform_typed_substitution(call, run) {
    const [performed, type = NONE] = [perform(1)(call, run), call.args[2] ?? call.named?.get('data_type')];
    if (type.kind === 'type' && type.of === 'bool') return conditionFrom(performed, run);
    const given = { args: [performed], site: call.site };
    return type.kind === 'type' && type.of !== 'list'
      ? callValue(type, given, run.interpreter)
      : readYamlText(given, run);
  },
  normalize_to_list_of_substitutions: ({ args }) => args[0] ?? UNKNOWN,
  normalize_typed_substitution: ({ args }) => args[0] ?? UNKNOWN,
  get_launch_description_from_python_launch_file: descriptionInFile,
  get_launch_description_from_any_launch_file: descriptionInFile,
  LaunchContext: (_, run) => run.context,
};

const FUNCTIONS: Readonly<Record<string, Implementation>> = {
  ...FILE_FUNCTIONS,
  ...LITERAL_FUNCTIONS,
  ...ENVIRONMENT_FUNCTIONS,
  ...SEQUENCE_FUNCTIONS,
  ...INSPECTING_FUNCTIONS,
  ...MODULE_FUNCTIONS,
  ...SPAWNER_FUNCTIONS,
  'argparse.ArgumentParser': argumentParser,
};

function constantAt(path: string): Value | undefined {
  // No argument is given on the command line.
  if (path === 'sys.argv') return list([text('ros2'), text('launch')]);
  const known = own(SYSTEM_CONSTANTS, path);
  return known === undefined ? undefined : text(known);
}

const add: Implementation = ({ args: [description, entity = UNKNOWN] }, run) => {
  noteUncertain([entity], run);
  run.objects.of(description)?.entities.items.push(entity);
  return NONE;
};

const execute: Implementation = ({ args: [action = UNKNOWN] }, run) => {
  noteUncertain([action], run);
  run.executed.push(action);
  return NONE;
};

const evaluate: Implementation = (call, run) => conditionFrom(perform(0)(call, run), run);

/** The methods of launch's objects. */
const METHODS: Readonly<Record<string, Implementation>> = {
  add_action: add,
  add_entity: add,
  get_launch_arguments: ({ args }, run) => argumentsDeclaredIn(args[0], run),
  execute,
  visit: execute,
  perform: perform(0),
  perform_substitution: perform(1),
  find: (call, run) => share({ ...call, args: call.args.slice(1) }, run),
  evaluate,
  _predicate_func: evaluate,
  __truediv__: ({ args, site }, run) =>
    run.objects.add(instanceOf(), 'PathJoinSubstitution', { args: [list([...args])], site }),
};

function noteUncertain(values: readonly Value[], { machine, objects }: Run): void {
  for (const value of values)
    if (
      machine.branches > 0 ||
      (machine.isGuessing && /Node|Include|Execute/.test(objects.of(value)?.type ?? ''))
    )
      objects.uncertain.add(value);
}

/** What a launch file can use without its repository holding it: launch, launch_ros, paths and YAML. */
export function launchOutside(run: Run): Outside {
  const functionAt = (path: string): Implementation | undefined =>
    own(FUNCTIONS, path) ??
    computingFunction(path) ??
    (MOVEIT_MODULES.test(path) ? own(MOVEIT_FUNCTIONS, lastStep(path)) : undefined) ??
    (LAUNCH.test(path) || path.startsWith('ament_index_python')
      ? own(LAUNCH_FUNCTIONS, lastStep(path))
      : undefined);
  return {
    describes: (path) => LAUNCH.test(path) || MOVEIT_MODULES.test(path) || functionAt(path) !== undefined,
    exists: () => undefined,
    constant: constantAt,
    hasBuiltin: (name) => functionAt(name) !== undefined,
    moduleOnPath: (dotted) =>
      run.searchPath.map((folder) => run.surroundings.pathAt(`${folder}/${dotted}.py`)).find(Boolean),
    placeOf: (path) => text(run.surroundings.placeOf(path) ?? HOLE),
    call(callee, call, self) {
      const known = functionAt(callee.path);
      if (known) return known(call, run);
      if (!LAUNCH.test(callee.path) || !/^[A-Z]/.test(lastStep(callee.path))) return undefined;
      const object = run.objects.add(self ?? instanceOf(callee), callee.path, snapshotOf(call, run));
      noteUncertain([object], run);
      return object;
    },
    callMethod(receiver, name, given) {
      const call: Call = { ...given, args: [receiver, ...given.args] };
      if (receiver.kind === 'list' && /^(append|insert|extend)$/.test(name))
        noteUncertain(
          given.args.flatMap((arg) => [arg, ...itemsOf(arg).items]),
          run,
        );
      if (receiver === run.context || run.objects.of(receiver)) return own(METHODS, name)?.(call, run);
      const isPath = receiver.kind === 'text' || fieldOf(receiver, 'name')?.kind === 'text';
      const ofPath = isPath ? own(PATH_METHODS, name) : undefined;
      return (
        ofPath?.(call, run) ??
        mutate(receiver, name, given, run) ??
        callMethodOnInputs(receiver, name, given, run)
      );
    },
    attribute(owner, name) {
      if (owner === run.context && name === 'launch_configurations') return variablesOf(run);
      if (owner === run.context && name === 'environment') return external('os.environ');
      const made = run.objects.of(owner);
      if (made) return attributeOfMade(made, name, run);
      return owner.kind === 'text'
        ? own(PATH_ATTRIBUTES, name)?.({ args: [owner], site: run.start }, run)
        : undefined;
    },
  };
}
