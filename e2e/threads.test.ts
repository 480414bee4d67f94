import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { extract } from '@roscatalog/extract';
import { Double, treeOf } from '@roscatalog/models';
import { expect, test } from 'vitest';
import { GRAMMARS, manifest } from '../libs/extract/src/nodes/idioms/sample.ts';
import { ROOT, user } from './support/catalog.ts';
import { scratch, snapshot } from './support/scratch.ts';

const packageOf = (name, header, topic) => ({
  [`${name}/package.xml`]: manifest(name, 2),
  [`${name}/CMakeLists.txt`]: `project(${name})\nadd_executable(${name} main.cpp)`,
  [`${name}/main.cpp`]: `#include "shared/${header}.hpp"
    int main() {
      auto node = std::make_shared<rclcpp::Node>("${name}");
      node->declare_parameter("rate", 2.0);
      node->create_publisher<std_msgs::msg::Bool>(${topic}(), 1);
      ${header}_forever();
    }\n`,
});

// What each header means depends on which of the two is opened first. Both programs meet a fault in one file.
const FILES = {
  'shared/package.xml': manifest('shared', 2),
  'shared/include/shared/a.hpp': `#pragma once
    #include "shared/b.hpp"
    #include "shared/faults.hpp"
    #define A_SEEN
    #ifdef B_SEEN
    const char * a_topic() { return "after_b"; }
    #else
    const char * a_topic() { return "before_b"; }
    #endif\n`,
  'shared/include/shared/b.hpp': '#pragma once\n#include "shared/a.hpp"\n#define B_SEEN\n',
  'shared/include/shared/faults.hpp':
    'void a_forever() { a_forever(); }\nvoid b_forever() { b_forever(); }\n',
  ...packageOf('first', 'b', 'a_topic'),
  ...packageOf('second', 'a', 'a_topic'),
};

async function read(options = {}) {
  const nameOf = (path) => `/repo/${path}`;
  const { drafts, findings } = await extract(treeOf(FILES), { grammars: GRAMMARS, nameOf, ...options });
  return { models: drafts.map(({ model }) => model), findings };
}

/** The built thread, with the main one held back until that has taken every package. */
function eagerThread(reports) {
  const worker = new Worker(join(ROOT, 'dist/cli/thread.js'));
  const run = async (work, onReport) => {
    worker.on('message', (report) => (reports.push(report), onReport(report))).postMessage(work);
    for (let waits = 0; waits < 6000 && Atomics.load(work.taken, 0) < work.queue.length; waits++)
      Atomics.wait(work.taken, 0, Atomics.load(work.taken, 0), 10);
    await once(worker, 'exit');
  };
  return { run, stop: () => void worker.terminate() };
}

test('a worker thread finds what the main one does', async () => {
  const reports = [];
  const shared = await read({ startThreads: () => [eagerThread(reports)] });
  expect(reports).toHaveLength(3);
  expect(shared).toStrictEqual(await read());
  expect(shared.models[0].artifacts.first.parameters.rate.default).toStrictEqual(new Double(2));
  expect(shared.findings.map(({ at }) => `${at.file}:${at.line}`)).toEqual([
    '/repo/shared/include/shared/faults.hpp:1',
  ]);
});

test('a package is read alike whichever was read before it', async () => {
  const { models } = await read();
  for (const model of models) expect((await read({ packages: [model.name] })).models).toEqual([model]);
  expect(Object.keys(models[0].artifacts.first.publishers)).toEqual(['after_b']);
});

test('what a thread takes and fails at is read by the main one', async () => {
  const failing = { run: async ({ taken }) => void Atomics.add(taken, 0, 2), stop: () => undefined };
  expect(await read({ startThreads: () => [failing] })).toStrictEqual(await read());
});

test('add writes the same bytes with any number of threads, and refuses a bad one', async () => {
  const source = scratch(FILES);
  const add = async (threads) => {
    const { catalog, cwd } = user({}, { env: { ROSCATALOG_THREADS: threads } });
    const { code, all } = await catalog('add', source);
    return { code, all, files: snapshot(cwd) };
  };
  const alone = await add('1');
  expect(alone.all).toContain('Added 3 packages');
  expect(await add('3')).toEqual(alone);
  expect(await add('many')).toMatchObject({ code: 2, all: expect.stringContaining('a number from 1 to 16') });
});
