import type { LibraryParameter } from '@roscatalog/formats';
import type { TypeKind } from '@roscatalog/models';

/** Parameters that a build turns into code: by generate_parameter_library, or by dynamic_reconfigure. */
export interface ParameterSet {
  /** The namespace of the generated code, or the name of the generated class. */
  name: string;
  path: string;
  parameters: readonly LibraryParameter[];
}

/** What a repository defines outside its code. */
export interface Definitions {
  parameterLibraries: readonly ParameterSet[];
  reconfigureFiles: readonly ParameterSet[];
  /** The names of the messages, services and actions of each package. */
  types: ReadonlyMap<string, ReadonlySet<string>>;
  /** The messages that rclcpp's type adapters send for other types, by the last steps of those types' names. */
  adapters: ReadonlyMap<string, string>;
  /** The ROS type that a dependency's type of this name is an alias of, if the repository tells. */
  aliased: (kind: TypeKind, name: string) => string | undefined;
}
