import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { artifactsOf, isUnknown, portsOf, type FoundArtifact, type NamedPort } from '@roscatalog/models';
import { openCatalog } from '@roscatalog/registry';
import { Editor } from '../editor.ts';
import { env, medianTimes, type Figure } from './measure.ts';

const NODES = 100;
const FILE = 'large.yaml';

/** Types a node, its parameter and its connection into a large system, and times the answers to each key. */
export async function measureEditing(cli: string): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'roscatalog-bench-'));
  const editor = await new Editor(cli, folder, env).start();
  try {
    const { nodes, connections } = largeSystem(join(cli, '../../../catalog'));
    const head = ['name: large', 'systems:', '  large:', '    nodes:', ...nodes];
    const opened = performance.now();
    await editor.type(FILE, [...head, '    connections:', ...connections, ''].join('\n'));
    await editor.diagnostics(FILE);
    const first = performance.now() - opened;
    await editor.ask('textDocument/completion', FILE, { position: { line: 5, character: 14 } });
    const ready = performance.now() - opened;

    const times: Record<'diagnostics' | 'completion', number[]> = { diagnostics: [], completion: [] };
    // A bare node starts before each key, so that a busy moment on the machine slows both alike.
    const bareTimes: number[] = [];
    const typeLine = async (
      line: number,
      indent: number,
      text: string,
      what: keyof typeof times,
    ): Promise<void> => {
      const insert = (character: number, typed: string): Promise<void> =>
        editor.type(FILE, { range: { start: { line, character }, end: { line, character } }, text: typed });
      await insert(0, `${' '.repeat(indent)}\n`);
      await editor.diagnostics(FILE);
      for (const [index, key] of Array.from(text).entries()) {
        bareTimes.push(...medianTimes([() => ['-e', '']], 1));
        const start = performance.now();
        await insert(indent + index, key);
        if (what === 'completion')
          await editor.ask('textDocument/completion', FILE, {
            position: { line, character: indent + index + 1 },
          });
        else await editor.diagnostics(FILE);
        times[what].push(performance.now() - start);
        await editor.diagnostics(FILE);
      }
    };
    for (const [round, what] of (
      ['diagnostics', 'completion', 'diagnostics', 'completion'] as const
    ).entries()) {
      await typeLine(4, 6, `turtle${round}:`, what);
      await typeLine(5, 8, 'from: turtlesim.turtlesim_node', what);
      await typeLine(6, 8, 'parameters:', what);
      await typeLine(7, 10, 'background_r: 30', what);
      const line = head.length + 4 * (round + 1) + 1;
      await typeLine(line, 6, `- from: turtle${round}/turtle1/pose`, what);
      await typeLine(line + 1, 8, `to: turtle${round}/turtle1/cmd_vel`, what);
    }

    const bare = percentile(bareTimes, 50);
    return [
      { what: 'a bare node', milliseconds: bare },
      { what: 'first diagnostics after opening', milliseconds: first },
      { what: 'first completion after opening', milliseconds: ready },
      ...Object.entries(times).flatMap(([what, all]) =>
        [50, 95].map((percent): Figure => {
          const milliseconds = percentile(all, percent);
          const value = {
            amount: milliseconds / bare,
            unit: 'times',
            limit: percent === 95 ? 1 : undefined,
          } as const;
          return { what: `${what}, p${percent} of ${all.length} keys`, milliseconds, value };
        }),
      ),
    ];
  } finally {
    await editor.quit();
    rmSync(folder, { recursive: true });
  }
}

function percentile(times: readonly number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1] ?? NaN;
}

/** Different nodes from all over the catalog, each with a parameter set and connected to another where one fits. */
function largeSystem(bundled: string): { nodes: string[]; connections: string[] } {
  const { all } = openCatalog(bundled, bundled);
  const artifacts = all.names(2).flatMap((name) => all.versions(name, 2).slice(0, 1).flatMap(artifactsOf));
  const chosen = artifacts
    .filter((_, index) => index % Math.floor(artifacts.length / NODES) === 0)
    .slice(0, NODES);
  const portsIn = ({ artifact }: FoundArtifact, kind: string): NamedPort[] =>
    portsOf(artifact).filter((port) => port.kind === kind && !isUnknown(port.name + port.type));
  const sources = chosen.flatMap((found, index) =>
    portsIn(found, 'publishers').map((port) => ({ index, port })),
  );
  const end = (index: number, { name }: NamedPort): string =>
    JSON.stringify(`node${index}/${name.replace(/^\//, '')}`);
  return {
    nodes: chosen.flatMap(({ entry, name }, index) => [
      `      node${index}:`,
      `        from: ${entry.name}.${name}`,
      `        namespace: part${index % 10}`,
      '        parameters: { use_sim_time: false }',
    ]),
    connections: chosen.flatMap((found, index) =>
      portsIn(found, 'subscribers')
        .flatMap((sink) => {
          const source = sources.find((each) => each.index !== index && each.port.type === sink.type);
          return source ? `      - { from: ${end(source.index, source.port)}, to: ${end(index, sink)} }` : [];
        })
        .slice(0, 2),
    ),
  };
}
