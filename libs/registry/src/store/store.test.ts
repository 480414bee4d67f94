import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findSubject } from './find-subject.ts';
import { catalogOver, openCatalog } from './open-catalog.ts';
import { planAddition } from './plan-addition.ts';
import { findCatalog } from './settings.ts';
import { StoreEdit, createCatalog, editStore } from './store-edit.ts';
import { Store } from './store.ts';

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roscatalog-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const entry = (node, rest = {}) => ({
  format: 1,
  name: 'p',
  version: '1.0.0',
  ros: 2,
  artifacts: { a: { node } },
  ...rest,
});

function add(store, draft) {
  const { entry: planned, outcome } = planAddition(store, draft);
  if (outcome !== 'unchanged') store.write(planned);
  return `${outcome} ${planned.version}`;
}

it('a changed model is a new revision, and a new commit alone is nothing', () => {
  const store = new StoreEdit(newFolder());
  const at = (digit, node) => entry(node, { commit: digit.repeat(40) });
  const history = [at('1', 'x'), at('2', 'x'), at('3', 'y'), at('1', 'x'), at('4', 'x')];
  expect(history.map((draft) => add(store, draft))).toEqual([
    'added 1.0.0',
    'unchanged 1.0.0',
    'revised 1.0.0+2',
    'unchanged 1.0.0',
    'revised 1.0.0+3',
  ]);
  expect(
    ['p', 'p@1.0.0', 'p@1.0.0+1'].map((name) => findSubject(catalogOver(store, []), name).entry.version),
  ).toEqual(['1.0.0+3', '1.0.0+3', '1.0.0']);
});

it('two branches at one version do not keep revising each other', () => {
  const store = new StoreEdit(newFolder());
  const on = (branch) => entry(branch, { fromGitRepo: `https://example.org/p:${branch}` });
  expect(['a', 'b', 'a', 'b'].map((branch) => add(store, on(branch)))).toEqual([
    'added 1.0.0',
    'revised 1.0.0+2',
    'unchanged 1.0.0',
    'unchanged 1.0.0+2',
  ]);
});

it('a written node that gives way to what its code says is reported as dropped', () => {
  const store = new StoreEdit(newFolder());
  add(store, entry('x'));
  const read = entry('x', { artifacts: { a: { node: 'y', at: 'a.cpp:1' } } });
  expect(planAddition(store, read).dropped).toEqual(['the written model of a']);
});

it('entries are written all or none', () => {
  const store = new StoreEdit(newFolder());
  mkdirSync(join(store.folder, 'ros2'));
  writeFileSync(join(store.folder, 'ros2/.keep'), '');
  writeFileSync(join(store.folder, 'ros1'), 'in the way');
  const writeBoth = (edit) => [entry('x'), entry('x', { ros: 1 })].map((each) => edit.write(each));
  expect(() => editStore(store.folder, writeBoth)).toThrow();
  expect(new Store(store.folder).ids()).toEqual([]);
});

it("a catalog's own entries win over those that it extends, even in a circle", () => {
  const [own, bundled] = [newFolder(), newFolder()];
  createCatalog(bundled, { extends: [own] });
  editStore(bundled, (store) => store.write(entry('theirs', { version: '9.0.0' })));
  editStore(own, (store) => store.write(entry('mine')));
  expect(
    openCatalog(own, bundled)
      .all.versions('p', 2)
      .map(({ artifacts }) => artifacts.a.node),
  ).toEqual(['mine', 'theirs']);
});

it('the nearest catalog is here, in ./catalog, or above', () => {
  const root = newFolder();
  createCatalog(join(root, 'catalog'));
  expect([root, join(root, 'catalog'), join(root, 'src/deep')].map(findCatalog)).toEqual(
    Array(3).fill(join(root, 'catalog')),
  );
});

it('a catalog of a newer format is refused by its line', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'catalog.yaml'), '# Ours\nformat: 2\n');
  expect(() => new Store(folder)).toThrow('catalog.yaml:2:9');
});

it('finds the packages with a plugin or a tree node by their text, in any layout, and after an edit', () => {
  const folder = newFolder();
  const write = (name, text) => {
    mkdirSync(join(folder, 'ros2', name), { recursive: true });
    writeFileSync(join(folder, 'ros2', name, '1.0.0.yaml'), text);
  };
  const plugins = { Dust: { class: 'x::Layer', base: 'x::Base' } };
  write('block', 'name: block\nplugins:\n  Dust: { class: "x::Layer" }\n');
  write('damaged', 'name: damaged\ndescription: Dust\nartifacts: [\n');
  write('escaped', 'name: escaped\nplugins:\n  "D\\x75st": {}\n');
  write('json', JSON.stringify({ name: 'json', plugins }));
  write('trees', 'name: trees\ntreeNodes:\n  Dust: {}\n');
  const store = new StoreEdit(folder);
  const having = (section, name) => catalogOver(store, []).all.packagesWith({ section, name }, 2);
  expect(having('plugins', 'Dust')).toEqual(['block', 'escaped', 'json']);
  expect(having('treeNodes', 'Dust')).toEqual(['json', 'trees']);
  expect(having('plugins', 'Rain')).toEqual(['escaped']);
  store.write(entry('x', { format: 2, plugins }));
  expect(having('plugins', 'x::Layer')).toEqual(['block', 'escaped', 'json', 'p']);
});
