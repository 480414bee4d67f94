import { describe, expect, it } from 'vitest';
import { Reach } from '../evaluate/reach.ts';
import { cppLeads, cppReading } from './leads.ts';

const reading = cppReading(/\bopen_port\b/);
const reachIn = (code) => new Reach([cppLeads([code], reading)], reading);

describe('a function leads on', () => {
  it.each([
    ['directly', 'void f() { open_port(); }'],
    [
      'through others, in a cycle',
      'void g() { f(); h(); } void f() { g(); } int h() { return open_port(); }',
    ],
    [
      'through a method that it hands on',
      'struct A { void g() { open_port(); } }; void f() { later(&A::g); }',
    ],
    ['through an initialiser', 'A::A() : a_{1}, b_{open_port()} {} void f() { A a; }'],
    [
      "through a class's field",
      'template<class T> class B final { int b = open_port(); }; void f() { new B<int>; }',
    ],
    [
      'through a base',
      'struct A { A() { open_port(); } }; struct B : A {}; void f() { std::make_shared<B>(); }',
    ],
    ['through an alias', 'struct A { A() { open_port(); } }; using B = A; void f() { B b; }'],
    ['through a macro', '#define OPEN() \\\n open_port()\nnamespace n { void f() { OPEN(); } }'],
    [
      'where #if unbalances the braces',
      'void e() {\n#if A\n if (a) {\n#else\n if (b) {\n#endif\n } }\nvoid g() { open_port(); } void f() { g(); }',
    ],
  ])('%s', (_, code) => {
    expect(reachIn(code).isDeadEnd('f')).toBe(false);
  });
});

describe('a function is a dead end', () => {
  it.each([
    ['if it only recurses', 'void f() { g(); } void g() { f(); } void h() { open_port(); }'],
    ['if the call is in a comment', 'void f() { /* open_port(); */ }'],
    [
      'if it only points to a class that leads on',
      'struct A { A() { open_port(); } }; void f() { A * a; std::shared_ptr<A> b; }',
    ],
    [
      "if it shares a name with another's default argument",
      'void g(int n = max()) { open_port(); } void f() { max(); }',
    ],
  ])('%s', (_, code) => {
    expect(reachIn(code).isDeadEnd('f')).toBe(true);
  });

  it('only if it is known', () => {
    expect(reachIn('void g() {}').isDeadEnd('f')).toBe(false);
  });
});
