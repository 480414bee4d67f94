import { portKinds, type Path } from '@roscatalog/models';
import { marksUnder, pathsLike, type Dialect, type Mark } from './mark.ts';
import { marksOfSystem } from './rostooling-system.ts';
import { marksOfTypes } from './rostooling-types.ts';
import { scan, type Branch, type Punctuation } from './scan.ts';

const PUNCTUATION: Punctuation = { dash: /-/y, key: /(?:[^\s#:[]|::)+/y, colon: /:/y };

/** RosTooling's grammar has fewer keys than our schema. Where there is no row, it has none. */
const KEYWORDS = Object.entries({
  'artifacts/*': ['node', ...portKinds, 'parameters'],
  [`artifacts/*/${portKinds.join('|')}/*`]: ['type', 'qos'],
  'artifacts/*/*/*/qos': ['profile', 'history', 'depth', 'reliability', 'durability'],
  'artifacts|systems/*/parameters/*': ['type', 'default'],
  'msgs/*': ['message'],
  'srvs/*': ['request', 'response'],
  'actions/*': ['goal', 'result', 'feedback'],
  'systems/*': ['fromFile', 'subSystems', 'processes', 'nodes', 'parameters', 'connections'],
  'systems/*/processes/*': ['nodes', 'threads'],
  'systems/*/nodes/*': ['from', 'namespace', 'interfaces', 'parameters'],
}).map(([pattern, keys]) => ({ fits: pathsLike(pattern), keys }));

/** Each line at the left margin opens a model, and gives its name. */
function dialectOf(
  topKeys: readonly string[],
  marksOfModel: (top: Branch, lines: readonly string[], model: number) => Mark[],
): Dialect {
  return {
    marksOf: (lines) =>
      scan(lines, PUNCTUATION).flatMap((top, model): Mark[] =>
        top.key
          ? [
              { word: top.key, model, path: ['name'], role: 'value', lastLine: top.lastLine },
              ...marksOfModel(top, lines, model),
            ]
          : [],
      ),
    keywords: (path: Path) =>
      path.length === 0 ? topKeys : (KEYWORDS.find(({ fits }) => fits(path))?.keys ?? []),
    needsQuotes: (text) => !/^[A-Za-z_]\w*(\[\w+\])?$/.test(text),
    prefersInterfaces: true,
  };
}

function marksOfPackage({ children }: Branch, lines: readonly string[], model: number): Mark[] {
  return children.flatMap((section) => {
    const name = section.key?.text ?? '';
    const own = marksUnder([{ ...section, children: [] }], [], model);
    if (['msgs', 'srvs', 'actions'].includes(name)) return [...own, ...marksOfTypes(section, lines, model)];
    if (name !== 'dependencies') return marksUnder([section], [], model);
    const listed = section.children.map((item) => ({ ...item, key: item.value, value: undefined, hasColon: true }));
    return [...own, ...marksUnder(listed, [name], model)];
  });
}

export const rosTypes = dialectOf(['fromGitRepo', 'dependencies', 'msgs', 'srvs', 'actions'], marksOfPackage);
export const rosArtifacts = dialectOf(['fromGitRepo', 'dependencies', 'artifacts'], marksOfPackage);
export const rosSystems = dialectOf([], marksOfSystem);
