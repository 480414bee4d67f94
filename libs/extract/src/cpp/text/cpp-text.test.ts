import { expect, it } from 'vitest';
import { CppText } from './cpp-text.ts';

it.each([
  ['rclcpp::Client<a::B>::SharedPtr c;', '_______________________________ c;'],
  ['n->make<std::map<A, B *>>(x)', 'n->______________________(x)'],
  ['bool A::B::operator<(C c)', 'bool ____::operator<(C c)'],
  ['A<T>::~A()', '____::~A()'],
  ['std::function<void(int)> f', '_____________<void(int)> f'],
  ['template<class T> n.template get<T>()', 'template<class T> n.template get<T>()'],
  ['if (a<b && c>(d)) x = i<n ? p>(q) : r<s>t;', 'if (a<b && c>(d)) x = i<n ? p>(q) : r<s>t;'],
])('shows the parser %s as %s', (text, shown) => {
  expect(new CppText('a.cpp', text).forParser).toBe(shown);
});
