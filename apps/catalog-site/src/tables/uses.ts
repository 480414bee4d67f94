import { capitalised, showSubject } from '@roscatalog/models';
import type { Reference } from '../site/references.ts';
import { linkCell, nameCell, type Row } from './cells.ts';

export function useRows(uses: readonly Reference[]): Row[] {
  return uses.map(({ user, role, name }) => ({
    [capitalised(user.kind)]: linkCell(user, showSubject(user)),
    As: user.kind === 'node' ? role : undefined,
    [user.kind === 'type' ? 'Field' : 'Named']: nameCell(name),
  }));
}
