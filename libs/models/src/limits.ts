/** What untrusted input may cost. Each limit is far above what real packages need; docs/limits.md lists them. */
export const LIMITS = {
  /** Bytes in one file that is read. */
  fileBytes: 8 * 1024 * 1024,
  /** Files in one source. */
  sourceFiles: 500_000,
  /** Files and folders around a package that are read with it, where they are no repository or workspace. */
  neighbourFiles: 1000,
  /** Bytes in one download from a Git server. */
  downloadBytes: 1024 * 1024 * 1024,
  /** Catalogs that one extends, directly or not. */
  catalogs: 64,
  /** Versions tried in the search for those that fit together. */
  resolutionSteps: 100_000,
  /** Levels of nesting in a file, a type, a value or a chain of subsystems. */
  nesting: 64,
  /** Nodes and subsystems in one flattened system. */
  systemSize: 10_000,
  /** Plugins of one node, and the times that one port or parameter is made for the items of lists. */
  instances: 1024,
  /** Characters in the system of one launch file, with its groups and variables written out. */
  launchCharacters: 2 * 1024 * 1024,
  /** Values in one YAML file of parameters, with its aliases written out. */
  parameterValues: 100_000,
  /** Characters in one C++ or Python file, before or after its macros are expanded. */
  sourceCharacters: 2 * 1024 * 1024,
  /** Stretches of time that the monitor of one temporal operator keeps. */
  spans: 10_000,
  /** Bytes in the account of a running graph, with its parameters. */
  graphBytes: 256 * 1024 * 1024,
  /** Statements followed for one executable or component. */
  evaluationSteps: 500_000,
} as const;
