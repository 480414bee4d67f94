import type { Artifact, Entry, Finding, Location, Path } from '@roscatalog/models';
import { finiteStateMachine } from './finite-state-machine.ts';
import { rosMessage } from './ros-message.ts';

/** What stands between `Name<{` and `}>` in a .rol file. */
export interface Embedded {
  text: string;
  /** The name of the file's package. */
  package: string;
  /** The place in the file of a stretch of `text`. */
  at: (start: number, end?: number) => Location;
}

/** What a mini-language adds to the model, in the shape of our YAML. It is checked like the rest. */
export interface Fragment {
  /** Keys of the node. Their maps and lists are joined with those of the others. */
  artifact?: Artifact;
  msgs?: Entry['msgs'];
  /** What runs in its place, where it stands among statements. */
  statements?: string;
  /** Paths start with `artifact` or `msgs`. */
  places?: [Path, Location][];
  findings?: Finding[];
}

export interface MiniLanguage {
  name: string;
  read: (embedded: Embedded) => Fragment;
}

/** To read a new one, add a row. */
export const MINI_LANGUAGES: MiniLanguage[] = [finiteStateMachine, rosMessage];
