import { join } from 'node:path';
import { generate } from '@roscatalog/codegen';
import { Company, languageOf } from '@roscatalog/formats';
import { expandName, isUnknown, nodeNameOf, portsOf, subjectsIn, withoutCount } from '@roscatalog/models';
import { openCatalog } from '@roscatalog/registry';
import { expect, it } from 'vitest';
import { ROOT, execute } from './support/catalog.ts';
import { scratch } from './support/scratch.ts';

// The schemas are other projects' files: docs/iec61499.md says where to get them.
const { IEC61499_DTD: dtd, IEC61499_XSD: xsd } = process.env;

const BUNDLED = join(ROOT, 'catalog');
const catalog = openCatalog(BUNDLED, BUNDLED).all;
/** Of every version when the schemas are given, and otherwise of the preferred one. */
const subjectsOf = (kind) =>
  [1, 2]
    .flatMap((ros) =>
      catalog.names(ros).flatMap((name) => catalog.versions(name, ros).slice(0, dtd ? Infinity : 1)),
    )
    .flatMap(subjectsIn)
    .filter((subject) => subject.kind === kind);

const PAIRS = ['publishers subscribers', 'serviceservers serviceclients', 'actionservers actionclients'];
const otherEnd = (kind) =>
  PAIRS.find((pair) => pair.includes(kind))
    .replace(kind, '')
    .trim();

it("reads the application of every bundled node back as the other ends of the node's ports", () => {
  const counts = { nodes: 0, ports: 0, readBack: 0, unknownType: 0, invalidName: 0 };
  for (const subject of subjectsOf('node')) {
    const { files } = generate('iec61499', subject, catalog);
    const texts = files.map(({ path, content }) => ({ file: path, path, text: content }));
    const application = texts.find(({ path }) => path.endsWith('plc.sys'));
    const reading =
      application &&
      languageOf(application.path).read(application.text, application.file, new Company(texts));
    expect(reading?.findings ?? []).toEqual([]);
    const read = Object.values(reading?.models[0].model.artifacts ?? {}).flatMap(portsOf);

    const node = { name: nodeNameOf(subject.name, subject.artifact), namespace: '/' };
    const ports = portsOf(subject.artifact).map((port) => ({
      ...port,
      name: expandName(withoutCount(port.name), node),
    }));
    const typed = ports.filter(({ type }) => !isUnknown(type));
    const expected = typed.filter(({ name }) => /^(\/[\w*]+)+$/.test(name));
    expect(
      new Set(read.map(({ kind, name, type }) => `${otherEnd(kind)} ${withoutCount(name)} ${type}`)),
      subject.name,
    ).toEqual(new Set(expected.map(({ kind, name, type }) => `${kind} ${name} ${type}`)));
    counts.nodes++;
    counts.ports += ports.length;
    counts.readBack += expected.length;
    counts.unknownType += ports.length - typed.length;
    counts.invalidName += typed.length - expected.length;
  }
  if (dtd) console.log(counts);
  expect(counts.readBack).toBeGreaterThan(counts.ports * 0.9);
});

it.runIf(dtd && xsd).for(['node', 'system'])(
  'writes XML that the published schemas accept, for every bundled %s',
  { timeout: 600_000 },
  async (kind) => {
    const subjects = subjectsOf(kind);
    const files = subjects.flatMap((subject) => generate('iec61499', subject, catalog).files);
    const checks = { dtp: ['--schema', xsd], fbt: ['--dtdvalid', dtd], sys: ['--dtdvalid', dtd] };
    for (const [extension, check] of Object.entries(checks)) {
      const texts = files.filter(({ path }) => path.endsWith(`.${extension}`)).map(({ content }) => content);
      const distinct = Object.fromEntries(
        [...new Set(texts)].map((text, index) => [`${index}.${extension}`, text]),
      );
      const names = Object.keys(distinct);
      const { code, all } = await execute(
        'xmllint',
        ['--nonet', '--noout', ...check, ...names],
        scratch(distinct),
      );
      expect(code, all.replace(/.* validates\n/g, '').slice(0, 4000)).toBe(0);
      console.log(
        `${subjects.length} ${kind}s: ${texts.length} .${extension} files, ${names.length} distinct`,
      );
    }
  },
);
