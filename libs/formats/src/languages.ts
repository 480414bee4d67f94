import type { Company } from './company.ts';
import { isIec61499, readIec61499 } from './iec61499/read-iec61499.ts';
import type { ModelReading } from './model-reading.ts';
import { readPapyrus } from './papyrus/read-papyrus.ts';
import { readRol } from './rol/read-rol.ts';
import { readRosPackages, readRosSystems } from './rostooling/read-rostooling.ts';
import { isTdl, readTdl } from './tdl/read-tdl.ts';
import { readYaml, type YamlReading } from './yaml/read-yaml.ts';
import { yamlRereader } from './yaml/reread-yaml.ts';

export interface Language {
  extensions: readonly string[];
  /** Whether one file says all there is of a package, rather than only its types, nodes or a system. */
  holdsWholePackage?: boolean;
  /** Tells a model from the other files of a repository that share its extension. A `maybe` counts only if it is faultless. */
  isModel(text: string, file: string): boolean | 'maybe';
  /** Whether its files refer to one another by path, so that one cannot be checked alone. */
  needsCompany?: boolean;
  read(text: string, file: string, company?: Company): ModelReading;
  /** Makes a `read` that is quicker for one file which it is given again and again, with small changes. */
  rereader?: () => Language['read'];
}

/** The languages that model files are written in. To read a new one, add a row. */
export const LANGUAGES: Language[] = [
  {
    extensions: ['.yaml', '.yml'],
    holdsWholePackage: true,
    isModel: isOurYaml,
    // Were this call not marked, every reader would be bundled into commands that read no model file.
    read: /* @__PURE__ */ modelsBy(readYaml),
    rereader: () => modelsBy(yamlRereader()),
  },
  {
    extensions: ['.servicedef.uml', '.compdef.uml', '.system.uml'],
    needsCompany: true,
    isModel: (text) => text.includes('/papyrus/robotics/'),
    read: readPapyrus,
  },
  { extensions: ['.sys', '.fbt'], needsCompany: true, isModel: isIec61499, read: readIec61499 },
  { extensions: ['.ros'], isModel: isOutline, read: (text, file) => readRosPackages(text, file) },
  { extensions: ['.ros1'], isModel: isOutline, read: (text, file) => readRosPackages(text, file, 1) },
  { extensions: ['.ros2'], isModel: isOutline, read: (text, file) => readRosPackages(text, file, 2) },
  { extensions: ['.rossystem'], isModel: () => true, read: readRosSystems },
  { extensions: ['.rol'], isModel: (text) => /^\s*(node|library)\s*\(/m.test(text), read: readRol },
  { extensions: ['.tdl'], isModel: isTdl, read: readTdl },
];

export function languageOf(file: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) =>
    extensions.some((extension) => file.toLowerCase().endsWith(extension)),
  );
}

function modelsBy(read: (text: string, file: string) => YamlReading): Language['read'] {
  return (text, file) => {
    const { model, places, findings } = read(text, file);
    return { models: model === undefined ? [] : [{ model, places }], findings };
  };
}

const SCHEMA_LINE = /^#\s*yaml-language-server:\s*\$schema=.*\bschemas[/\\]model\.schema\.json\s*$/m;

const MODEL_KEY = /^["']?(name|format|ros|(msg|srv|action|artifact|system|task|plugin)s?)["']?\s*:/m;

function isOurYaml(text: string, file: string): boolean | 'maybe' {
  if (SCHEMA_LINE.test(text)) return true;
  // Some projects name their parameter files so.
  if (/\.ros\.ya?ml$/.test(file)) return MODEL_KEY.test(text) || !/^[\w/*"'.-]+:/m.test(text) || 'maybe';
  if (!/^(msg|srv|action|artifact|system|task)s?:/m.test(text)) return false;
  return /^(format|ros):\s*["']?\d["']?\s*(#|$)/m.test(text) || (/^name:/m.test(text) && 'maybe');
}

/** Files such as Dockerfile.ros2 and README.ros1 are not models. */
function isOutline(text: string): boolean {
  return (
    /^[^\S\n]*(msgs|srvs|actions|artifacts|fromGitRepo)\s*:/m.test(text) ||
    /^(#.*\n|\n)*[\w-]+:[^\S\n]*(#.*)?\n/.test(text)
  );
}
