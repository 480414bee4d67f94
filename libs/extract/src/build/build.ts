import type { PluginClass } from '@roscatalog/formats';

/** What one package's build files say that it builds. Every path is a file of the source tree. */
export interface Build {
  executables: Target[];
  libraries: Target[];
  components: Component[];
  /** pluginlib's classes, other than nodelets. */
  plugins: DeclaredPlugin[];
  scripts: Script[];
  /** Macros that the compiler is given for any of the package's targets. One without a value has `1`. */
  definitions: Map<string, string>;
  parameterLibraries: ParameterLibrary[];
  /** dynamic_reconfigure's .cfg files. */
  reconfigureFiles: string[];
  /** NoDL files, with the executable that each describes if the build says so. */
  descriptions: { path: string; executable?: string | undefined }[];
}

export interface Target {
  /** The name of the file that is built, without `lib` and `.so`. */
  name: string;
  /** Its own C and C++ sources, then those of the package's libraries that it links, however indirectly. */
  sources: string[];
  /** Where another target compiles one of its files with other macros: its own. They replace the package's. */
  definitions?: Map<string, string> | undefined;
}

/** A class that a container can load: an rclcpp component or a nodelet. */
export interface Component {
  /** Without a leading `::`. */
  className: string;
  /** The name under which a nodelet is loaded, such as `dock_finder/Finder`. */
  lookupName?: string | undefined;
  /** The executable that the build generates to run it alone. */
  executable?: string | undefined;
  /** Those of its library. Empty if the library is not known. */
  sources: string[];
}

export interface DeclaredPlugin extends PluginClass {
  /** The plugin XML that lists it. */
  path: string;
  /** Those of its library. Empty if the library is not known. */
  sources: string[];
}

/** A program that is installed as it is, or an entry point. */
export type Script = { name: string } & ({ path: string } | { module: string; function: string });

/** A YAML file from which generate_parameter_library makes a header or a module called `name`. */
export interface ParameterLibrary {
  name: string;
  path: string;
}
