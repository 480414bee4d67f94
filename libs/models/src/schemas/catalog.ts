import { Type, type TArray, type TOptional, type TSchema } from '@sinclair/typebox';
import { DISTRO_NAME } from '../distros.ts';
import { commit, format, ros, version } from './entry.ts';
import { anyName, flag, form, named, object, packageName, text } from './parts.ts';

// The files of a catalog other than its entries and overlays.

function list<Item extends TSchema>(description: string, item: Item): TOptional<TArray<Item>> {
  return Type.Optional(Type.Array(item, { description }));
}

const distro = form("a distro's name in lower case, such as humble", DISTRO_NAME);
const digest = form('sha256: and 64 hex digits', /^sha256:[0-9a-f]{64}$/);
const wanted = form('a version range such as ^1.4.0, a distro, or *', /^[\w .*+^~<>=|-]{1,200}$/);
const entryPath = form(
  'a path such as ros2/dock_msgs/1.4.0.yaml',
  /^ros[12]\/\w[\w-]{0,127}\/\d{1,9}\.\d{1,9}\.\d{1,9}(\+\d{1,9})?\.yaml$/,
);

export const listedSource = object('A repository or folder that `catalog sync` reads.', {
  url: text('A Git URL, with no login in it.'),
  folder: text('A folder or local repository, relative to the catalog.'),
  ref: text('A branch, tag or commit. The default is the default branch.'),
  tags: text('In place of ref: every tag that fits this pattern, in which * is any text.'),
  distro: Type.Optional(distro),
  packages: list('Only these packages.', packageName),
  exclude: list('Not these packages.', packageName),
  follow: flag('Whether the fromGitRepo of each model file in it is read too.'),
  workingTree: flag("Whether a local repository's files are read as they are, committed or not."),
  ros: Type.Optional(ros),
});

export const settings = object("A catalog's catalog.yaml.", {
  format,
  title: text('The name shown on the site.'),
  extends: list(
    'Catalogs to fall back on, in order: folders, Git URLs, URLs of sites, or bundled. The default is [bundled].',
    Type.String(),
  ),
  descriptions: flag("Whether entries keep upstream's descriptions and comments. The default is true."),
  distro: Type.Optional(distro),
  ros: Type.Optional(ros),
  dependencies: named(packageName, wanted),
  plugins: list(
    "Code that adds readers, mini-languages, rules or generators. It is run only from the user's own catalog.",
    form("an npm package's name, or a path that starts with ./", /^(\.{0,2}\/.+|@?\w[\w./-]*)$/),
  ),
  sources: list('What `catalog sync` keeps up to date.', listedSource),
});

export const snapshot = object('The entries that a source had at one commit.', {
  ref: text('The branch or tag.'),
  commit: Type.Optional(commit),
  options: Type.String({ description: 'A hash of the settings and overlays that it was read with.' }),
  entries: Type.Array(entryPath),
  faults: list('The files that could not be read.', Type.String()),
});

export const sourceRecord = object('What has been read from one source.', {
  format,
  url: text("The repository's public URL."),
  snapshots: Type.Array(snapshot, { description: 'Oldest first.' }),
});

export const distroTag = object('The versions of one package in one distro.', {
  current: Type.Optional(version),
  versions: Type.Array(version, { description: 'All that the distro has had.' }),
  source: Type.String({ description: 'The name of the record of the source that moves this tag.' }),
});

export const pin = object('One package of the workspace.', {
  version,
  fromGitRepo: text('The URL of the source repository, then perhaps :branch.'),
  commit: Type.Optional(commit),
  digest,
  needs: list('The pinned packages that it depends on.', packageName),
});

export const lock = object("A catalog's catalog.lock: the exact versions of its dependencies.", {
  format,
  ros,
  distro: Type.Optional(distro),
  requested: named(packageName, wanted),
  packages: named(packageName, pin),
  repositories: named(anyName, commit),
});

export const catalogIndex = object("A published site's catalog.json, by which other catalogs extend it.", {
  format,
  title: text('The name shown on the site.'),
  extends: list('Catalogs to fall back on: URLs, or bundled.', Type.String()),
  entries: named(entryPath, digest),
  distros: named(form("a tag's path", /^distros\/[\w-]+\/ros[12]\/\w[\w-]*\.yaml$/), distroTag),
  sources: named(form("a record's path", /^sources\/\w[\w.-]*\.yaml$/), sourceRecord),
});
