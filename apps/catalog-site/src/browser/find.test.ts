import { expect, it } from 'vitest';
import { find } from './find.ts';

const item = (kind, title, versions, terms = []) => ({
  kind,
  title,
  terms,
  versions,
  ros: 2,
  url: `ros2/p/${Object.values(versions)[0] ?? '0.1.0'}/${title}/`,
});
const ITEMS = [
  item('node', 'p/scan_filter', { jazzy: '2.0.0' }, ['p/msg/Scan']),
  item('node', 'p/scan_filter', { humble: '1.0.0+2' }, ['p/msg/Scan', 'old_rate']),
  item('message', 'p/msg/Scan', { jazzy: '2.0.0', humble: '1.0.0+2' }),
  item('system', 'p/scanner', {}),
];

it.each([
  ['scan', {}, ['2.0.0/p/msg/Scan/', '2.0.0/p/scan_filter/', '0.1.0/p/scanner/']],
  ['scan', { distro: 'humble' }, ['1.0.0%2B2/p/msg/Scan/', '1.0.0%2B2/p/scan_filter/', '0.1.0/p/scanner/']],
  ['scan', { kind: 'node' }, ['2.0.0/p/scan_filter/']],
  ['old_rate', { distro: 'jazzy' }, []],
  ['Which nodes publish `p/msg/Scan`?', {}, ['2.0.0/p/msg/Scan/#publishers']],
  ['who subscribes to scan', {}, ['2.0.0/p/msg/Scan/#subscribers']],
])('%s, in %o', (query, filter, urls) => {
  expect(
    find(ITEMS, query, { distro: '', kind: '', ...filter }).map(({ url }) => url.slice('ros2/p/'.length)),
  ).toEqual(urls);
});
