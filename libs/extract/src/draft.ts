import type { Entry, Finding, ModelFile, Placed, RosVersion } from '@roscatalog/models';

/** An entry on its way into a catalog, with the places that findings about it point to. */
export interface Draft<Model extends ModelFile = Entry> extends Placed<Model> {
  /** Read from files that hold only some of a package: its types, its nodes or a system. */
  isPartial?: boolean;
  /** The version of ROS that its language is usually for. */
  likelyRos?: RosVersion | undefined;
  /** The model's `fromGitRepo` as written. It may hold a login, which is needed to fetch but never stored. */
  writtenSource?: string;
  /** The artifacts that a person wrote. The others were read from code. */
  writtenArtifacts?: readonly string[];
}

/** Checks a model against the schema. The validator provides it, which this library may not import. */
export type CheckModel = (placed: Placed<unknown>) => { model?: ModelFile; findings: Finding[] };
