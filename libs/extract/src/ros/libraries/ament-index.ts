import { nodeTemplate } from '@roscatalog/models';
import { knownText } from '../../evaluate/inspect.ts';
import { HOLE, text, type Value } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';

/** Where a package is installed is not known, but a template can say it. */
function shareFolder({ args }: Use): Value | undefined {
  const name = knownText(args.name) ?? '';
  return /^\w+$/.test(name)
    ? { ...text(HOLE), isSoft: true, from: nodeTemplate('find-pkg-share', name) }
    : undefined;
}

export const amentIndex: Library = {
  ros: 2,
  rows: [
    {
      calls: 'ament_index_cpp.get_package_share_directory ament_index_python.get_package_share_directory',
      takes: 'name=package_name',
      gives: shareFolder,
    },
  ],
};
