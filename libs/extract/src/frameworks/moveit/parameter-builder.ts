import { dictionaryOf, entryCell, pairsOf, putPair } from '../../evaluate/collections.ts';
import { HOLE, UNKNOWN, text, type Call, type Instance, type Value } from '../../evaluate/values.ts';
import type { Implementation } from '../../launch/python/files.ts';
import { argumentOf, objectWith } from '../../launch/python/library-objects.ts';
import { loadPlainYaml } from '../../launch/python/plain-yaml.ts';
import type { Run } from '../../launch/python/run.ts';
import { ConfigPackage } from './config-package.ts';

/** `ParameterBuilder` of launch_param_builder, from which MoveIt's builder derives. */
export class ParameterBuilder {
  readonly parameters = dictionaryOf([]);

  constructor(
    private readonly pkg: ConfigPackage,
    private readonly run: Run,
  ) {}

  /** Each gives the builder, so that calls can be chained. */
  methods(self: () => Value): Record<string, (call: Call) => Value> {
    const { pkg, run, parameters } = this;
    const setting = (valueOf: (call: Call) => Value) => (call: Call) => {
      entryCell(parameters, argumentOf(call, 'parameter_name', 0) ?? UNKNOWN).value = valueOf(call);
      return self();
    };
    return {
      yaml(call) {
        const namespace = argumentOf(call, 'parameter_namespace', 1);
        const target = namespace ? (entryCell(parameters, namespace).value ??= dictionaryOf([])) : parameters;
        const content = loadPlainYaml(pkg.path(argumentOf(call, 'file_path', 0) ?? UNKNOWN), run);
        if (target.kind !== 'map') return self();
        for (const pair of pairsOf(content).items) putPair(target, pair);
        target.isOpen ||= content.isOpen;
        return self();
      },
      parameter: setting((call) => argumentOf(call, 'parameter_value', 1) ?? UNKNOWN),
      path_parameter: setting((call) => pkg.path(argumentOf(call, 'file_path', 1) ?? UNKNOWN)),
      file_parameter: setting(() => text(HOLE)),
      xacro_parameter: setting(() => text(HOLE)),
    };
  }
}

export const parameterBuilder: Implementation = (call, run) => {
  const builder = new ParameterBuilder(
    new ConfigPackage(argumentOf(call, 'package_name', 0) ?? UNKNOWN, run),
    run,
  );
  const self: Instance = objectWith(
    { ...builder.methods(() => self), to_dict: () => builder.parameters },
    call.site,
  );
  return self;
};
