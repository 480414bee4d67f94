import type { PortKind } from '@roscatalog/models';

/** The word before `->` in a .rossystem interface. */
export const ARROWS: Record<PortKind, string> = {
  publishers: 'pub',
  subscribers: 'sub',
  serviceservers: 'ss',
  serviceclients: 'sc',
  actionservers: 'as',
  actionclients: 'ac',
};
