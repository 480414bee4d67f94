import { LIMITS } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { cppPackage, pythonPackage, readSample } from './sample.ts';

const cpp = (before, body = '', files = {}) =>
  cppPackage(
    2,
    `${before}
    int main() {
      auto node = rclcpp::Node::make_shared("demo");
      node->declare_parameter("kept", 1);
      ${body}
    }`,
    files,
  );

const python = (body, files = {}) =>
  pythonPackage(
    2,
    `import rclpy\nnode = rclpy.create_node('demo')\nnode.declare_parameter('kept', 1)\n${body}`,
    files,
  );

const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}`).join('\n');
const fanOut = Array.from(
  { length: 40 },
  (_, n) => `def f${n + 1}(s):\n  f${n}(s + 'a')\n  f${n}(s + 'b')`,
).join('\n');

describe('code that cannot be followed gives a warning for its file, and the rest stands', () => {
  it.each([
    [
      'recursion in C++',
      cpp('void a(); void b() { a(); }\nvoid a() { b(); }', 'a();'),
      /^src\/main.cpp:1:1 .*recurses without end/,
    ],
    [
      'a class that is its own base',
      cpp('struct A : A {};', 'A a;'),
      /^src\/main.cpp:5:1 .*recurses without end/,
    ],
    ['recursion in Python', python('def a():\n  a()\na()'), /^scripts\/demo:6:1 .*recurses without end/],
    [
      'an include cycle',
      cpp('#include "a.h"', '', { 'a.h': '#include "b.h"', 'b.h': '#include "a.h"' }),
      /^b.h:1:1 .*including itself/,
    ],
    [
      'a huge header',
      cpp('#include "a.h"', '', { 'a.h': `int a[] = {${'1,'.repeat(LIMITS.sourceCharacters)}};` }),
      /^a.h:1:1 .*has over \d+ characters/,
    ],
    [
      'a binary header',
      cpp('#include "a.h"', '', { 'a.h': Uint8Array.of(127, 69, 76, 70, 0, 0, 1, 0, 0, 0, 200) }),
      /^a.h:1:1 .*is not text/,
    ],
    [
      'a binary module',
      python('import blob', { 'scripts/blob.py': Uint8Array.of(127, 69, 0, 0, 1, 0, 0, 0, 200) }),
      /^scripts\/blob.py:1:1 .*is not text/,
    ],
    [
      'macros that double',
      cpp('#include "a.h"', '', { 'a.h': `#define M0 int a;\n${doubling}\nM40` }),
      /^a.h:1:1 .*expand without end/,
    ],
    [
      'calls that double',
      python(`def f0(s):\n  node.declare_parameter(s, 1)\n${fanOut}\nf40('')`),
      /^scripts\/demo:1:1 .*only its first \d+ steps/,
    ],
  ])('%s', async (_, files, warning) => {
    const { artifacts, findings } = await readSample(files);
    expect(findings).toEqual([expect.stringMatching(warning)]);
    expect(findings[0]).toContain(' warning ');
    expect(artifacts.demo.parameters.kept).toMatchObject({ default: 1 });
  });
});

describe('code that is only odd gives no warning', () => {
  it.each([
    ['recursion that ends', cpp('int f(int n) { return n > 0 ? f(n - 1) : 0; }', 'f(1000000);')],
    [
      'an overload that forwards',
      cpp('struct A { virtual void f(const M & m) = 0; void f(M::Ptr m) { f(*m); } };', 'A a; a.f(get());'),
    ],
    [
      'guarded headers in a cycle',
      cpp('#include "a.h"', '', { 'a.h': '#pragma once\n#include "b.h"', 'b.h': '#include "a.h"' }),
    ],
    ['an alias of itself', cpp('using B = B;', 'B b;')],
    [
      'modules that import each other',
      python('import a', { 'scripts/a.py': 'import b', 'scripts/b.py': 'from a import *' }),
    ],
    ['loops without end', python("while True:\n  pass\nfor i in range(10**12):\n  x = 'a' * 10**12")],
    ['deep brackets', cpp('', `int a = ${'('.repeat(5000)}1${')'.repeat(5000)};`)],
    ['a binary file that nothing includes', cpp('', '', { 'a.h': Uint8Array.of(0, 0, 1, 0, 0, 0, 200) })],
  ])('%s', async (_, files) => {
    const { artifacts, findings } = await readSample(files);
    expect(findings).toEqual([]);
    expect(artifacts.demo.parameters.kept).toMatchObject({ default: 1 });
  });
});

describe('a file reads the same however it was saved', () => {
  const text =
    "#!/usr/bin/env python3\nimport rclpy\nif True:\n\trclpy.create_node('demo').declare_parameter('unit', '°C')\n";
  it.each([
    ['a BOM', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Latin-1', Buffer.from(text, 'latin1')],
  ])('%s', async (_, saved) => {
    const { artifacts } = await readSample(pythonPackage(2, '', { 'scripts/demo': saved }));
    expect(artifacts.demo.parameters.unit).toMatchObject({ default: '°C', at: 'scripts/demo:4' });
  });
});
