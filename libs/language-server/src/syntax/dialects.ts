import { extname } from 'node:path';
import { own } from '@roscatalog/models';
import type { Dialect } from './mark.ts';
import { rosArtifacts, rosSystems, rosTypes } from './rostooling.ts';
import { yaml } from './yaml.ts';

/** A language that has no row is checked, but not completed. */
const DIALECTS: Record<string, Dialect> = {
  '.yaml': yaml,
  '.yml': yaml,
  '.ros': rosTypes,
  '.ros1': rosArtifacts,
  '.ros2': rosArtifacts,
  '.rossystem': rosSystems,
};

export function dialectOf(file: string): Dialect | undefined {
  return own(DIALECTS, extname(file).toLowerCase());
}
