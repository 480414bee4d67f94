import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { parse } from 'parse5';
import { beforeAll, describe, expect, it } from 'vitest';
import { ATTACK, DOCK, HOSTILE, OLD_DOCK } from './testing/entries.ts';
import { catalogWith, filesIn, importBundle } from './testing/fixture.ts';
import { LAYERS, PLANNER } from './testing/plugins.ts';
import { SCOUT, YARD } from './testing/robots.ts';

const HOST = 'https://host.example/deep/base/';
const folders = catalogWith([OLD_DOCK, DOCK, HOSTILE]);
const read = (path, out = folders.out) => readFileSync(join(out, path), 'utf8');

const below = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...below(child)]);
const attribute = (node, name) => node.attrs?.find((each) => each.name === name)?.value;
const textOf = (node) =>
  below(node)
    .map((each) => each.value ?? '')
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/** A page as a browser would parse it, with its links as paths of the site. */
function open(path, out) {
  const file = path.endsWith('.html') ? path : `${path}index.html`;
  const nodes = below(parse(read(file, out)));
  const linksIn = (within) =>
    within
      .map((node) => attribute(node, 'href') ?? attribute(node, 'src') ?? attribute(node, 'data-search'))
      .filter((url) => url !== undefined)
      .map((url) => decodeURIComponent(new URL(url, HOST + file).href).replace(HOST, ''));
  const section = (id) => below(nodes.find((node) => attribute(node, 'id') === id));
  return {
    nodes,
    text: textOf(nodes.find(({ tagName }) => tagName === 'body')),
    links: linksIn(nodes),
    linksIn: (id) => linksIn(section(id)).filter((link) => !link.includes('#')),
    rows: (id) =>
      section(id)
        .filter(({ tagName }) => tagName === 'tr')
        .map((row) => row.childNodes.filter(({ tagName }) => tagName === 'td').map(textOf))
        .filter((cells) => cells.length > 0),
  };
}

let files, pages;
beforeAll(async () => {
  await (await importBundle()).buildSite({ ...folders, url: HOST });
  files = filesIn(folders.out);
  pages = files.filter((file) => file.endsWith('.html'));
});

const dock = 'ros2/dock/1.4.0+2/';
const echo = 'ros2/sonar_msgs/2.1.0/msg/Echo/';

describe('under a base path', () => {
  it('has no broken link or anchor, and only links to the source leave the site', () => {
    const broken = [...new Set(pages.flatMap((page) => open(page).links))].filter((link) => {
      const [path, anchor] = link.split('#');
      if (!files.includes(path.replace(/(^|\/)$/, '$1index.html'))) return true;
      return anchor && !open(path).nodes.some((node) => attribute(node, 'id') === anchor);
    });
    expect(broken).toEqual([
      `https://gitlab.example.org/acme/docking/-/tree/${'ab'.repeat(20)}/src/dock`,
      `https://gitlab.example.org/acme/docking/-/blob/${'ab'.repeat(20)}/src/base/client.hpp#L7`,
    ]);
  });

  it.each([
    ['ros2/dock/', `../../ros2/dock/1.4.0%2B2/`],
    ['ros2/dock/latest/', `../../../ros2/dock/1.4.0%2B2/`],
    ['ros2/dock/latest/node/finder/', `../../../../../ros2/dock/1.4.0%2B2/node/finder/`],
  ])('leads from %s to the newest version', (path, url) => {
    const refresh = open(path).nodes.find((node) => attribute(node, 'http-equiv') === 'refresh');
    expect(attribute(refresh, 'content')).toBe(`0; url=${url}`);
  });
});

describe('pages', () => {
  it('home lists own packages apart from the extended ones that they lead to', () => {
    expect(open('packages/').linksIn('ros-2-packages')).toEqual([dock]);
    expect(open('').linksIn('ros-2-packages')).toEqual([dock]);
    expect(open('').linksIn('ros-2-packages-from-extended-catalogs')).toEqual([
      'ros2/clock_msgs/1.0.0/',
      'ros2/sonar_msgs/2.1.0/',
    ]);
    expect(open(echo).text).toContain('from an extended catalog');
    expect(open(dock).text).not.toContain('from an extended catalog');
  });

  it('a package links its parts, dependencies and dependents', () => {
    expect(open(dock).linksIn('nodes').sort()).toEqual([`${dock}node/files/`, `${dock}node/finder/`]);
    expect(open(dock).linksIn('dependencies')).toEqual(['ros2/sonar_msgs/2.1.0/']);
    expect(open('ros2/sonar_msgs/2.1.0/').linksIn('dependents')).toEqual([dock]);
  });

  it('an old page points to the same page of the latest version, or else to its package', () => {
    expect(open('ros2/dock/1.3.0/node/finder/').linksIn('content')).toContain(`${dock}node/finder/`);
    expect(open('ros2/dock/1.3.0/node/retired/').linksIn('content')).toContain(dock);
    expect(open(dock).text).not.toContain('The latest is');
  });

  it('a node shows its ports and parameters, and links its types and systems', () => {
    const page = open(`${dock}node/finder/`);
    expect(page.rows('subscribers')).toEqual([
      ['echo', 'sonar_msgs/msg/Echo', 'sensor_qos, depth 0', '1 nodedock/files'],
    ]);
    expect(page.rows('publishers')).toEqual([
      ['camera/*/image', 'unknown'],
      ['pose', 'absent/msg/Pose'],
    ]);
    expect(page.rows('parameters')).toEqual([['max_range', 'Double', '3.0']]);
    expect(page.linksIn('subscribers')).toEqual([echo, `${dock}node/files/`]);
    expect(page.linksIn('publishers')).toEqual([]);
    expect(page.linksIn('used-by-systems')).toEqual([`${dock}system/docking/`]);
  });

  it('a node shows what is unknown or restricted, and where its code says so', () => {
    const page = open(`${dock}node/files/`);
    expect(page.rows('service-clients')).toEqual([
      [
        'unknown named by the parameter side; conditional',
        'absent/srv/Askor absent/srv/Tell',
        'client.hpp:7',
      ],
    ]);
    expect(page.rows('parameters')).toEqual([
      ['gain', 'Integer 1 to 9 in steps of 2; read-only'],
      ['side', 'String one of "left", "right"'],
    ]);
    expect(page.text).toMatch(/configured and activated.*1 item cannot be known.*catalog overlay dock/);
  });

  it('a node draws and lists its state machines', () => {
    const { nodes, rows } = open('ros1/hostile/0.1.0/node/index.html/');
    expect(
      nodes.filter((node) => attribute(node, 'class') === 'name' && node.tagName === 'text').map(textOf),
    ).toEqual(['off', 'on']);
    expect(rows('state-machine-mode')).toEqual([
      ['off (initial)', `${ATTACK} [ready] → on`, ''],
      ['on', '', ATTACK],
    ]);
  });

  it('a type shows its members exactly, and links what it holds and who uses it', () => {
    const page = open(echo);
    expect(page.rows('fields')).toEqual([
      ['stamps', expect.stringMatching(/^clock_msgs\/msg\/Stamp\[<=4\] ?1 field ?ticks uint64$/), '', '', ''],
      ['range', 'float32', '3.0', 'm', 'To the wall.'],
      ['NEVER', 'uint64', '18446744073709551615'],
    ]);
    expect(page.text).toMatch(/RIHS01_[\da-f]{64}/);
    expect(page.linksIn('fields')).toEqual(['ros2/clock_msgs/1.0.0/msg/Stamp/']);
    expect(page.rows('subscribers')).toEqual([['dock/finder', 'echo', 'sensor_qos, depth 0']]);
    expect(page.rows('publishers')).toEqual([['dock/files', 'echo']]);
    expect(page.linksIn('used-by-types')).toEqual(['ros2/sonar_msgs/2.1.0/action/Sweep/']);
    expect(open('ros2/sonar_msgs/2.1.0/srv/Mute/').rows('request')).toEqual([['muted', 'bool', 'false']]);
  });

  it('a system is shown resolved, with its findings', () => {
    const page = open(`${dock}system/docking/`);
    expect(page.rows('arguments')).toEqual([['side', '"left"']]);
    expect(page.rows('nodes')[0]).toEqual(['/left/finder', 'dock/finder', 'echo → /echo']);
    expect(page.rows('settings')).toEqual([['max_range', '5.0', '3.0']]);
    expect(page.nodes.filter(({ tagName }) => tagName === 'mark').map(textOf)).toContain('5.0');
    expect(page.linksIn('graph')).toEqual(
      expect.arrayContaining([`${dock}node/finder/`, echo, `${dock}system/docking/graph/`]),
    );
    expect(page.rows('connections')).toEqual([['sonar echo', 'finder echo']]);
    expect(page.rows('topics')[0]).toEqual(['/echo', 'sonar_msgs/msg/Echo', 'sonar', 'finder']);
    expect(page.linksIn('processes')).toEqual([`${dock}node/finder/`, `${dock}node/files/`]);
    expect(textOf(page.nodes.find((node) => attribute(node, 'id') === 'findings'))).toContain('fnder');
    expect(page.linksIn('used-by-systems')).toEqual([`${dock}system/robot/`]);
  });

  it('lists the changes since the version before, and marks those that break', () => {
    expect(open(dock).text).toMatch(/Since 1\.3\.0: \d+ changes, ?1 breaking/);
    expect(open(`${dock}changes/`).rows('breaking')).toEqual([['retired', 'graph', 'is removed']]);
    expect(open(`${dock}changes/`).linksIn('breaking')).toEqual(['ros2/dock/1.3.0/node/retired/']);
    expect(files).not.toContain('ros2/dock/1.3.0/changes/index.html');
  });

  it("offers a system's package as a zip file", () => {
    const [zip] = open(`${dock}system/robot/`).linksIn('package');
    const members = unzipSync(readFileSync(join(folders.out, zip)));
    const manifest = Object.keys(members).find((name) => /^\w+\/package\.xml$/.test(name));
    expect(strFromU8(members[manifest])).toContain('<exec_depend>dock</exec_depend>');
  });

  it('has a sitemap of the current pages, and the schemas', () => {
    const listed = [...read('sitemap.xml').matchAll(/<loc>(.*)<\/loc>/g)].map(([, url]) =>
      decodeURIComponent(url),
    );
    expect(listed).toContain(`${HOST}${dock}node/finder/`);
    expect(
      listed.filter((url) => url.includes('1.3.0') || !files.includes(`${url.replace(HOST, '')}index.html`)),
    ).toEqual([]);
    expect(JSON.parse(read('schemas/entry.schema.json')).required).toContain('name');
  });

  it('offers for download exactly the text that it shows', () => {
    const page = open(`${dock}node/finder/`);
    const downloads = page.linksIn('content').filter((link) => link.includes('/finder/files/'));
    const shown = page.nodes.filter(({ tagName }) => tagName === 'pre');
    expect(downloads[0]).toBe(`${dock}node/finder/files/launch/finder.launch.py`);
    expect(
      shown.map((pre) =>
        below(pre)
          .map(({ value = '' }) => value)
          .join(''),
      ),
    ).toEqual(downloads.map((path) => read(path)));
  });

  it('the search index leads to pages of the newest versions only', () => {
    const index = JSON.parse(read('search.json'));
    expect(index.filter(({ url }) => !files.includes(`${decodeURIComponent(url)}index.html`))).toEqual([]);
    expect(
      index
        .filter(({ kind, ros }) => kind === 'node' && ros === 2)
        .map(({ url }) => url)
        .sort(),
    ).toEqual(['ros2/dock/1.4.0%2B2/node/files/', 'ros2/dock/1.4.0%2B2/node/finder/']);
  });
});

it.each(
  ['', 'msg/Note/', 'node/index.html/', 'system/constructor/']
    .map((member) => `ros1/hostile/0.1.0/${member}`)
    .concat(''),
)('hostile text stays text in /%s', (path) => {
  const { nodes, text, links } = open(path);
  expect(text).toContain(ATTACK);
  expect(nodes.filter((node) => attribute(node, 'id') === 'attack')).toEqual([]);
  expect(nodes.filter(({ tagName }) => tagName === 'script')).toHaveLength(1);
  expect(links.filter((link) => link.includes(':'))).toEqual([]);
});

describe('plugins', () => {
  const [planner, sonar] = ['ros2/planner/1.0.0/', 'ros2/layers/1.0.0/plugin/layers.Sonar/'];
  const its = catalogWith([PLANNER, LAYERS]);
  beforeAll(async () => (await importBundle()).buildSite({ ...its, url: HOST }));

  it('each has a page, which its package, search, its types, its hosts and its systems lead to', () => {
    const page = open(sonar, its.out);
    expect(page.rows('subscribers')[0].slice(0, 2)).toEqual([
      'echo only if enabled is true',
      'sonar_msgs/msg/Echo',
    ]);
    expect(page.linksIn('loaded-by')).toEqual([`${planner}node/grid/`]);
    expect(page.linksIn('used-by-systems')).toEqual([`${planner}system/main/`]);
    for (const [path, section] of [
      ['ros2/layers/1.0.0/', 'plugins'],
      [echo, 'subscribers'],
      [`${planner}node/grid/`, 'loads-plugins'],
      [`${planner}system/main/`, 'plugins'],
      [`${planner}system/main/`, 'graph'],
    ])
      expect(open(path, its.out).linksIn(section), path).toContain(sonar);
    expect(read('search.json', its.out)).toContain(sonar);
  });

  it('a system draws the further node of a process, lists programs, and says what is unknown', () => {
    const page = open(`${planner}system/main/`, its.out);
    expect(page.nodes.filter((node) => attribute(node, 'class') === 'process')).toHaveLength(1);
    expect(page.rows('programs')).toEqual([['ros2 bag record']]);
    expect(page.rows('gaps')).toContainEqual([
      '/grid',
      expect.any(String),
      expect.stringContaining('absent::Radar'),
    ]);
    expect(open(`${planner}node/server/`, its.out).linksIn('in-the-same-process')).toEqual([
      `${planner}node/grid/`,
    ]);
    expect(open(planner, its.out).rows('behaviour-tree-nodes')).toEqual([
      ['Ping', 'publisher ping sonar_msgs/msg/Echo'],
    ]);
  });

  it('a lookup name stays text, and inside its folder', () => {
    const [odd] = open('ros2/layers/1.0.0/', its.out)
      .linksIn('plugins')
      .filter((link) => link !== sonar);
    expect(odd).toMatch(/^ros2\/layers\/1\.0\.0\/plugin\/[\w-]+\/$/);
    const { text, nodes } = open(odd, its.out);
    expect(text).toContain(`../../${ATTACK}`);
    expect(nodes.filter((node) => attribute(node, 'id') === 'attack')).toEqual([]);
  });
});

describe('robots and tasks', () => {
  const yard = 'ros2/yard/2.0.0/';
  const build = async (...entries) => {
    const its = catalogWith(entries);
    await (await importBundle()).buildSite({ ...its, url: HOST });
    return its.out;
  };
  let out;
  beforeAll(async () => {
    out = await build(YARD, { ...YARD, version: '1.0.0', systems: { retired: SCOUT } });
  });

  it('has a table of the latest tasks by the latest robots, only where there are any', () => {
    expect(open('tasks/', out).rows('tasks')).toEqual([
      ['Can, proposed', 'Can'],
      ['has no action open', 'Can, proposed'],
      ['has radius 1 m (100 cm), not at most 30 cm', 'Can'],
    ]);
    expect(open(yard, out).links).toEqual(expect.arrayContaining(['tasks/', `${yard}task/deliver/`]));
    expect(open('ros2/yard/latest/task/deliver/', out).links).toContain(`${yard}task/deliver/`);
    expect(JSON.parse(read('search.json', out))).toContainEqual(
      expect.objectContaining({
        kind: 'task',
        url: `${yard}task/inspect/`,
        terms: ['inspect', 'go', 'radius'],
      }),
    );
    expect(files).not.toContain('tasks/index.html');
    expect(open('').text).not.toMatch(/Robots|Tasks/);
  });

  it('says what a robot has, and why it cannot do a task', () => {
    const porter = open(`${yard}system/porter/`, out);
    expect(porter.rows('attributes')).toEqual([['radius', '1 m']]);
    expect(porter.rows('tasks-it-can-do')).toEqual([['yard/deliver', 'carry']]);
    expect(porter.rows('tasks-it-cannot-do')[0]).toEqual(['yard/deliver', 'open', 'It has no action open.']);
    expect(open(`${yard}system/scout/`, out).rows('published-data')).toEqual([
      ['charge', 'battery', 'data', '%'],
    ]);
  });

  it.each(['system/scout/', 'node/battery/', 'task/deliver/'])('shows the code of %s as text', (path) => {
    const { nodes, text } = open(yard + path, out);
    expect(text).toContain('<script id=attack>alert(1)</script>');
    expect(nodes.filter(({ tagName }) => tagName === 'script')).toHaveLength(1);
  });

  it('lists the robots that can, where they are too many for columns', async () => {
    const systems = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`r${index}`, SCOUT]));
    const [first] = open('tasks/', await build({ ...YARD, systems })).rows('tasks');
    expect(first).toEqual(['yard/deliver', 'carry', '25 robots', 'r0']);
  });
});
