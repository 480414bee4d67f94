import type { Finding } from '@roscatalog/models';

/** The programs that a Python project's settings install. */
export interface PythonPrograms {
  /** Each as `name = module:function`. */
  entryPoints: string[];
  /** Files that are installed as they are, relative to the project. */
  scriptFiles: string[];
  findings: Finding[];
}
