import type { RosVersion } from '@roscatalog/models';
import { pathFrom } from '../paths.ts';

export interface LaunchFile {
  package: string;
  ros: RosVersion;
  /** Its package's folder, and its own path, from the top of the repository. */
  folder: string;
  path: string;
  text: string;
}

/** Where a file of the package is once it is installed. */
export function installedPath(file: Pick<LaunchFile, 'package' | 'folder'>, path: string): string {
  return `$(find-pkg-share ${file.package})/${pathFrom(file.folder, path)}`;
}
