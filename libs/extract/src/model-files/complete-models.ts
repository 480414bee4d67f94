import {
  FORMAT,
  migrated,
  NO_VERSION,
  asDeclared,
  isFloat,
  mapValues,
  parseFieldType,
  parseGitUrl,
  parseParameterType,
  partsOf,
  sectionsOf,
  showGitUrl,
  splitFrom,
  typesOf,
  withoutCredentials,
  type Catalog,
  type Entry,
  type Field,
  type ModelFile,
  type NamedType,
  type Parameter,
  type RosVersion,
  type Value,
} from '@roscatalog/models';
import type { Draft } from '../draft.ts';

export interface Surroundings {
  /** Packages read from the same source. */
  packages: readonly Draft[];
  catalog: Catalog;
  /** The version of ROS for models that do not say. */
  ros?: RosVersion | undefined;
}

/** Fills in what a model file may leave unsaid, so that it is a whole entry. */
export function completeModels(drafts: readonly Draft<ModelFile>[], surroundings: Surroundings): Draft[] {
  const stated = [...surroundings.packages, ...drafts].map(({ model }) => model).filter(({ ros }) => ros);
  return drafts.map((draft) => {
    const model = migrated(draft.model);
    const ros =
      model.ros ?? surroundings.ros ?? draft.likelyRos ?? inferRos(model, stated, surroundings.catalog);
    const entry: Entry = {
      ...model,
      format: FORMAT,
      // A copy of another catalog's entry is a model like any other, with no overlay behind it here.
      overlaid: undefined,
      version: model.version ?? NO_VERSION,
      ros,
      fromGitRepo: model.fromGitRepo && publicUrl(model.fromGitRepo),
      ...sectionsOf(typesOf(model).map((type) => completeType(type, ros === 2 && draft.isPartial === true))),
      artifacts: mapValues(model.artifacts ?? {}, withDeclaredDefaults),
      ...(model.plugins && { plugins: mapValues(model.plugins, withDeclaredDefaults) }),
      systems: mapValues(model.systems ?? {}, withDeclaredDefaults),
    };
    return { ...draft, model: entry, writtenSource: model.fromGitRepo };
  });
}

/** .ros and .rossystem files serve both versions of ROS, so the company that they keep decides. */
function inferRos(model: ModelFile, stated: readonly ModelFile[], catalog: Catalog): RosVersion {
  const systems = Object.values(model.systems ?? {});
  const used = new Set(
    systems.flatMap(({ nodes = {} }) => Object.values(nodes).map(({ from }) => splitFrom(from).package)),
  );
  const evidence: (() => (RosVersion | undefined)[])[] = [
    () => stated.filter(({ name }) => name === model.name).map(({ ros }) => ros),
    () => stated.filter(({ name }) => used.has(name)).map(({ ros }) => ros),
    () =>
      ([1, 2] as const).filter((ros) =>
        [...used].some((name) => catalog.versions(name, ros).some(({ artifacts }) => artifacts)),
      ),
    () => systems.flatMap(({ fromFile }) => (fromFile ? [fromFile.endsWith('.launch') ? 1 : 2] : [])),
    () => stated.map(({ ros }) => ros),
  ];
  for (const gather of evidence) {
    const versions = gather();
    if (versions.length > 0) return versions.includes(2) ? 2 : 1;
  }
  return 2;
}

function publicUrl(fromGitRepo: string): string {
  const url = parseGitUrl(fromGitRepo);
  return url ? showGitUrl(url) : withoutCredentials(fromGitRepo);
}

function withDeclaredDefaults<Owner extends { parameters?: Record<string, Parameter> }>(owner: Owner): Owner {
  const declared = (parameter: Parameter): Parameter =>
    parameter.default === undefined
      ? parameter
      : { ...parameter, default: asDeclared(parseParameterType(parameter.type), parameter.default) };
  return { ...owner, parameters: mapValues(owner.parameters ?? {}, declared) };
}

/** RosTooling writes `time` and `duration` for ROS 2 as well, where they are messages. */
const ROS2_TIME_TYPES = new Map([
  ['time', 'builtin_interfaces/msg/Time'],
  ['duration', 'builtin_interfaces/msg/Duration'],
]);

function completeType(type: NamedType, hasRos2Time: boolean): NamedType {
  const typed = (written: string, value: Value): Value => {
    const { base = '', array } = parseFieldType(written) ?? {};
    return isFloat(base) ? asDeclared(parseParameterType(array ? 'Array[Double]' : 'Double'), value) : value;
  };
  const completeField = (field: Field): Field => ({
    ...field,
    type: field.type.replace(
      /^\w+(?=\[|$)/,
      (base) => (hasRos2Time ? ROS2_TIME_TYPES.get(base) : undefined) ?? base,
    ),
    default: field.default === undefined ? undefined : typed(field.type, field.default),
  });
  const parts = partsOf(type).map(
    ([part, body]) =>
      [
        part,
        {
          ...body,
          fields: body.fields?.map(completeField),
          constants: body.constants?.map((constant) => ({
            ...constant,
            value: typed(constant.type, constant.value),
          })),
        },
      ] as const,
  );
  return { ...type, definition: { ...type.definition, ...Object.fromEntries(parts) } };
}
