import { capitalised, groupBy, showQos, showSubject } from '@roscatalog/models';
import { currentDistros, type Site } from '../site/load-site.ts';
import { latestPathOf } from '../site/paths.ts';
import type { Reference } from '../site/references.ts';
import { linkCell, nameCell, type Row } from './cells.ts';

const MOST_NAMES = 4;

/** One row for each user. It names its distros if they are not those of the page. */
export function useRows(uses: readonly Reference[], { catalog }: Site, distros: readonly string[]): Row[] {
  const hasPlugins = uses.some(({ user }) => user.kind === 'plugin');
  return [...groupBy(uses, ({ user }) => latestPathOf(user)).values()].map((references) => {
    const [{ user }] = references;
    const theirs = currentDistros(user.entry, catalog);
    const names = references.map(({ name }) => name);
    return {
      [hasPlugins ? 'Node or plugin' : capitalised(user.kind)]: linkCell(user, showSubject(user)),
      [user.kind === 'type' ? 'Field' : 'Named']: {
        lines: names.slice(0, MOST_NAMES).map(nameCell),
        note: names.length > MOST_NAMES ? `and ${names.length - MOST_NAMES} more` : undefined,
      },
      QoS: [...new Set(references.map(({ port }) => showQos(port?.qos)).filter(Boolean))]
        .slice(0, MOST_NAMES)
        .join('; '),
      'Only in':
        theirs.some((each) => distros.includes(each)) || distros.length === 0 ? undefined : theirs.join(', '),
    };
  });
}
