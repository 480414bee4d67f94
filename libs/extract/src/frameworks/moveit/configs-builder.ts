import { mapValues } from '@roscatalog/models';
import { dictionaryOf, findEntry, itemsOf, pairsOf } from '../../evaluate/collections.ts';
import { fieldCell, fieldOf, knownText, truthOf } from '../../evaluate/inspect.ts';
import { concat } from '../../evaluate/text.ts';
import {
  HOLE,
  UNKNOWN,
  bool,
  list,
  text,
  type Call,
  type Dictionary,
  type Instance,
  type Value,
} from '../../evaluate/values.ts';
import type { Implementation } from '../../launch/python/files.ts';
import { argumentOf, dictionaryFrom, isHumble, objectWith } from '../../launch/python/library-objects.ts';
import { hasUnreadFile, loadPlainYaml } from '../../launch/python/plain-yaml.ts';
import type { Run } from '../../launch/python/run.ts';
import { settled, settledWithin, tested } from '../../launch/python/symbols.ts';
import { ConfigPackage } from './config-package.ts';
import { ParameterBuilder } from './parameter-builder.ts';

// `MoveItConfigsBuilder` of moveit_configs_utils. Each of its methods fills in one attribute of the result.

/** Those that `to_dict()` joins, in its order. */
const ATTRIBUTES = [
  'robot_description',
  'robot_description_semantic',
  'robot_description_kinematics',
  'planning_pipelines',
  'trajectory_execution',
  'planning_scene_monitor',
  'sensors_3d',
  'joint_limits',
  'moveit_cpp',
] as const;
type Attribute = (typeof ATTRIBUTES)[number] | 'pilz_cartesian_limits';

const PILZ = 'pilz_industrial_motion_planner';
const DEFAULTS = '$(find-pkg-share moveit_configs_utils)/default_configs';
const PIPELINES_OF_HUMBLE = ['chomp', 'ompl', PILZ];
const LATER_PIPELINES = [...PIPELINES_OF_HUMBLE, 'stomp'];

/** The arguments of `planning_scene_monitor()` in order, with their defaults. Each is a parameter too. */
const SCENE_FLAGS = {
  publish_planning_scene: true,
  publish_geometry_updates: true,
  publish_state_updates: true,
  publish_transforms_updates: true,
  publish_robot_description: false,
  publish_robot_description_semantic: false,
};

export interface Builder {
  run: Run;
  pkg: ConfigPackage;
  robot: string;
  /** The name of the URDF's parameter, with which the names of others start. */
  description: Value;
  srdf: Value | undefined;
}

/** The builder behind each result of `to_moveit_configs()`. */
export const builders = new WeakMap<Value, Builder>();

const joined = (...maps: Dictionary[]): Dictionary => ({
  ...dictionaryOf(maps.flatMap((map) => pairsOf(map).items)),
  isOpen: maps.some(({ isOpen }) => isOpen),
});

const named = ({ description }: Builder, suffix: string, value: Value): Dictionary =>
  dictionaryOf([list([concat(description, text(suffix)), value])]);

const fileOf = (call: Call): Value | undefined => argumentOf(call, 'file_path', 0);

type Step = (builder: Builder, call: Call) => Dictionary;

const yamlFile =
  (usual: string, suffix?: string): Step =>
  (builder, call) => {
    const content = loadPlainYaml(builder.pkg.path(fileOf(call) ?? `config/${usual}`), builder.run);
    return suffix === undefined ? content : named(builder, suffix, content);
  };

const STEPS: Readonly<Record<Attribute, Step>> = {
  robot_description(builder, call) {
    const { pkg } = builder;
    const isAbsent =
      !fileOf(call) &&
      pkg.notedPath('urdf') === undefined &&
      ['urdf', 'urdf.xacro'].every((ending) => pkg.has(`config/${builder.robot}.${ending}`) === false);
    // The nodes then take it from the topic.
    return isAbsent && !builder.robot.includes(HOLE) ? dictionaryOf([]) : named(builder, '', text(HOLE));
  },
  robot_description_semantic(builder, call) {
    const { pkg } = builder;
    builder.srdf = pkg.path(fileOf(call) ?? pkg.notedPath('srdf') ?? `config/${builder.robot}.srdf`);
    return named(builder, '_semantic', text(HOLE));
  },
  robot_description_kinematics: yamlFile('kinematics.yaml', '_kinematics'),
  planning_pipelines: planningPipelines,
  trajectory_execution(builder, call) {
    const { pkg, run } = builder;
    const manages = argumentOf(call, 'moveit_manage_controllers', 1) ?? bool(true);
    // Wherever there is a moveit_controllers.yaml, it is the one that is taken.
    const names = pkg.namesEndingIn('_controllers.yaml') ?? ['moveit'];
    const chosen = (): string | undefined =>
      names.length === 1
        ? names[0]
        : ['moveit', 'moveit2', builder.robot].find((each) => names.includes(each));
    const name = fileOf(call) ? undefined : chosen();
    const file = fileOf(call) ?? (name && `config/${name}_controllers.yaml`);
    const own = dictionaryFrom({ moveit_manage_controllers: manages });
    return file ? joined(own, loadPlainYaml(pkg.path(file), run)) : own;
  },
  planning_scene_monitor: (_, call) =>
    dictionaryFrom(
      Object.fromEntries(
        Object.entries(SCENE_FLAGS).map(([name, usual], index) => [
          name,
          argumentOf(call, name, index) ?? bool(usual),
        ]),
      ),
    ),
  sensors_3d({ pkg, run }, call) {
    const file = fileOf(call) ?? 'config/sensors_3d.yaml';
    if (typeof file === 'string' && pkg.has(file) === false) return dictionaryOf([]);
    const content = loadPlainYaml(pkg.path(file), run, { optional: true });
    const [first] = itemsOf(findEntry(content, text('sensors')) ?? UNKNOWN).items;
    return hasUnreadFile(content) || (first && truthOf(first)) ? content : dictionaryOf([]);
  },
  joint_limits: yamlFile('joint_limits.yaml', '_planning'),
  moveit_cpp: yamlFile('moveit_cpp.yaml'),
  pilz_cartesian_limits: yamlFile('pilz_cartesian_limits.yaml', '_planning'),
};

function planningPipelines(builder: Builder, call: Call): Dictionary {
  const { pkg, run } = builder;
  const given = argumentOf(call, 'pipelines', 1);
  const listed = given && itemsOf(settledWithin(given, run));
  const loadsAll = !given && truthOf(tested(argumentOf(call, 'load_all', 2) ?? bool(true), run)) !== false;
  const found = listed ? listed.items.map(knownText) : (pkg.namesEndingIn('_planning.yaml') ?? [undefined]);
  const others = !loadsAll ? [] : isHumble(run) ? PIPELINES_OF_HUMBLE : LATER_PIPELINES;
  const names = [...new Set([...found, ...others])].filter((name) => name !== undefined);
  const isComplete = !found.includes(undefined) && !listed?.isOpen;
  const usual = names.includes('ompl')
    ? 'ompl'
    : isComplete && (given || names.length === 1)
      ? names[0]
      : undefined;
  const result = dictionaryFrom({
    planning_pipelines: isComplete ? list(names.map(text)) : UNKNOWN,
    default_planning_pipeline: argumentOf(call, 'default_planning_pipeline', 0) ?? text(usual ?? HOLE),
    ...Object.fromEntries(names.map((name) => [name, pipelineOf(name, builder)])),
  });
  // Another repository's package may have pipelines of other names.
  return isComplete ? result : joined(result, loadPlainYaml(pkg.path(`config/${HOLE}_planning.yaml`), run));
}

/** The package's file for a pipeline, or else that of moveit_configs_utils. */
function pipelineOf(name: string, { pkg, run }: Builder): Dictionary {
  const [file, usual] = [`config/${name}_planning.yaml`, `${DEFAULTS}/${name}_planning.yaml`];
  const has = pkg.has(file);
  const content = loadPlainYaml(
    has === false ? text(usual) : pkg.path(file),
    run,
    has === undefined ? { fallback: usual } : {},
  );
  if (name !== 'ompl' || (has && !hasUnreadFile(content) && findEntry(content, text('planner_configs'))))
    return content;
  // Whether a file that cannot be read here has its own `planner_configs` is not known.
  return joined(
    content,
    loadPlainYaml(has === undefined ? UNKNOWN : text(`${DEFAULTS}/ompl_defaults.yaml`), run),
  );
}

function attributeIn(configs: Instance, name: string): Dictionary {
  const value = fieldOf(configs, name);
  return value?.kind === 'map' ? value : { ...dictionaryOf([]), isOpen: true };
}

/** The Cartesian limits go among the joint limits, which have the same name. They then stay in that attribute too. */
export function toDictionary(configs: Instance): Dictionary {
  const all = joined(...ATTRIBUTES.map((name) => attributeIn(configs, name)));
  for (const [key, { cell }] of attributeIn(configs, 'pilz_cartesian_limits').entries) {
    const limits = all.entries.get(key)?.cell;
    if (limits?.value?.kind === 'map' && cell.value?.kind === 'map')
      Object.assign(limits.value, joined(limits.value, cell.value));
  }
  return all;
}

export const moveItConfigsBuilder: Implementation = (call, run) => {
  const robot = argumentOf(call, 'robot_name', 0) ?? UNKNOWN;
  const pkg = new ConfigPackage(
    argumentOf(call, 'package_name', 2) ?? concat(robot, text('_moveit_config')),
    run,
  );
  const description = argumentOf(call, 'robot_description', 1) ?? text('robot_description');
  const builder: Builder = {
    run,
    pkg,
    description,
    srdf: undefined,
    get robot() {
      return knownText(settled(robot, run)) ?? HOLE;
    },
  };
  const configs: Instance = objectWith({ to_dict: () => toDictionary(configs) }, call.site);
  builders.set(configs, builder);
  const set = (name: string, value: Value): void => void (fieldCell(configs, name).value = value);
  for (const name of Object.keys(STEPS)) set(name, dictionaryOf([]));
  set('package_path', pkg.folder);
  set('move_group_capabilities', dictionaryFrom({ capabilities: text(''), disable_capabilities: text('') }));

  function finish({ site }: Call): Instance {
    const fill = (name: Attribute): void => {
      if (attributeIn(configs, name).entries.size === 0) set(name, STEPS[name](builder, { args: [], site }));
    };
    for (const name of ATTRIBUTES) if (name !== 'moveit_cpp') fill(name);
    if (findEntry(attributeIn(configs, 'planning_pipelines'), text(PILZ))?.kind === 'map')
      fill('pilz_cartesian_limits');
    return configs;
  }

  const base = new ParameterBuilder(pkg, run);
  const self: Instance = objectWith(
    {
      ...base.methods(() => self),
      ...mapValues(STEPS, (step, name) => (given: Call) => {
        set(name, step(builder, given));
        return self;
      }),
      to_moveit_configs: finish,
      to_dict: (given) =>
        truthOf(argumentOf(given, 'include_moveit_configs', 0) ?? bool(true)) === false
          ? base.parameters
          : joined(base.parameters, toDictionary(finish(given))),
    },
    call.site,
  );
  return self;
};
