import type { Static } from '@sinclair/typebox';
import type * as artifacts from './artifact.ts';
import type * as behaviours from './behaviour.ts';
import type * as catalogs from './catalog.ts';
import type * as entries from './entry.ts';
import type * as messages from './message.ts';
import type * as overlays from './overlay.ts';
import type * as parameterFiles from './parameter-file.ts';
import type * as plugins from './plugin.ts';
import type { qos } from './qos.ts';
import type * as robots from './robot.ts';
import type * as systems from './system.ts';

export type Entry = Static<typeof entries.entry>;
export type ModelFile = Static<typeof entries.modelFile>;
export type RosVersion = Entry['ros'];

export type Settings = Static<typeof catalogs.settings>;
export type ListedSource = Static<typeof catalogs.listedSource>;
export type SourceRecord = Static<typeof catalogs.sourceRecord>;
export type Snapshot = Static<typeof catalogs.snapshot>;
export type DistroTag = Static<typeof catalogs.distroTag>;
export type Lock = Static<typeof catalogs.lock>;
export type Pin = Static<typeof catalogs.pin>;
export type CatalogIndex = Static<typeof catalogs.catalogIndex>;

export type Field = Static<typeof messages.field>;
export type Constant = Static<typeof messages.constant>;
export type Body = Static<typeof messages.body>;
export type Message = Static<typeof messages.message>;
export type Service = Static<typeof messages.service>;
export type Action = Static<typeof messages.action>;

export type Qos = Static<typeof qos>;
export type Port = Static<typeof artifacts.port>;
export type Parameter = Static<typeof artifacts.parameter>;
export type Artifact = Static<typeof artifacts.artifact>;
export type Load = Static<typeof artifacts.load>;
export type PluginClass = Static<typeof plugins.plugin>;
export type TreeNode = Static<typeof plugins.treeNode>;
export type TreeStep = Static<typeof plugins.treeStep>;

export type Activity = Static<typeof behaviours.activity>;
export type Signal = Static<typeof behaviours.signal>;
export type Variable = Static<typeof behaviours.variable>;
export type Routine = Static<typeof behaviours.routine>;
export type Reaction = Static<typeof behaviours.reaction>;
export type Machine = Static<typeof behaviours.machine>;
export type Transition = Static<typeof behaviours.transition>;

export type Overlay = Static<typeof overlays.overlay>;
export type ArtifactEdit = Static<typeof overlays.artifactEdit>;
export type PluginEdit = Static<typeof overlays.pluginEdit>;
export type BodyEdit = Static<typeof overlays.bodyEdit>;

export type SystemNode = Static<typeof systems.systemNode>;
export type Subsystem = Static<typeof systems.subsystem>;
export type Connection = Static<typeof systems.connection>;
export type Process = Static<typeof systems.process>;
export type Leftovers = Static<typeof systems.leftovers>;
export type UnreadAttribute = Static<typeof systems.unreadAttribute>;
export type ParameterFileNotes = Static<typeof parameterFiles.parameterFileNotes>;
export type ParameterFileFault = Static<typeof parameterFiles.parameterFileFault>;
export type Program = Static<typeof systems.program>;
export type System = Static<typeof systems.system>;
export type ParameterSource = Static<typeof systems.parameterSource>;

export type Attribute = Static<typeof robots.attribute>;
export type SimpleAction = Static<typeof robots.simpleAction>;
export type Datum = Static<typeof robots.datum>;
export type Requirement = Static<typeof robots.requirement>;
export type Step = Static<typeof robots.step>;
export type Task = Static<typeof robots.task>;
