import { describe, expect, it } from 'vitest';
import { outlineOf } from './outline.ts';
import { parametersInPlainList } from './parameter-lists.ts';

const takenFrom = (code) =>
  [...outlineOf('a.hpp', code).parameterLists.values()].map((list) =>
    parametersInPlainList(list).map(({ type, name }) => `${type.trim()}|${name}`),
  );

describe('an outline', () => {
  it.each([
    ['void f(int a, const std::string & b);', ['int|a', 'const std::string &|b']],
    ['class A { virtual bool f(Pose *p) const = 0; };', ['Pose *|p']],
    ['A::A(unsigned long n, char const * s) : n_(n * s) {}', ['unsigned long|n', 'char const *|s']],
    [
      'void f(std::map<int, std::vector<A>> a, rclcpp::Client<S>::SharedPtr b) {}',
      ['std::map<int, std::vector<A>>|a', 'rclcpp::Client<S>::SharedPtr|b'],
    ],
  ])('takes the parameters out of %s', (code, parameters) => {
    expect(takenFrom(code)).toEqual([parameters]);
  });

  it.each([
    'void f(int a = 1);',
    'void f(std_msgs::StringConstPtr);',
    'void f(unsigned int);',
    'void f(const Pose);',
    'void f(Pose * const p);',
    'void f(int a[3]);',
    'template <class... T> void f(T &&... rest);',
    'int area = scale(width * height);',
    'using Callback = void(int code);',
    'std::function<void(const Pose & pose)> callback;',
    'A::A() : a_{1}, b_(width * height) {}',
  ])('leaves %s to the parser', (code) => {
    expect(takenFrom(code)).toEqual([]);
  });

  it('keeps each line where it was', () => {
    expect(outlineOf('a.hpp', 'void f(\nint a,\nint b);\nint x;').text).toBe('void f(\n\n);\nint x;');
  });
});
