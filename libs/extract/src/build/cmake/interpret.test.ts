import { treeOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { Files } from '../../files.ts';
import { TreeIndex } from '../tree-index.ts';
import { interpret } from './interpret.ts';
import { Listfiles } from './listfiles.ts';

function run(cmake, others = {}, ros = 2) {
  const texts = { 'CMakeLists.txt': cmake, ...others };
  const files = new Files(treeOf(texts));
  const pkg = { folder: '', model: { name: 'dock', version: '1.0.0', ros } };
  const listfiles = new Listfiles(files, new Map(Object.entries(texts)), [pkg]);
  const state = interpret(pkg, new TreeIndex(Object.keys(texts)), listfiles);
  return { state, targets: [...state.targets.keys()], findings: files.findings };
}

const TREE = { 'src/a.cpp': '', 'src/b.cc': '', 'src/deep/c.cpp': '', 'src/d.h': '' };

/** Each is what CMake itself leaves in `r`. */
const LANGUAGE = [
  ['SET(r a  "b c"\n d)', 'a;b c;d'],
  ['set(r [=[${a}]]x]=]) #[[ set(r no)\n]] # set(r no)', '${a}]]x'],
  ['set(r a # no\n b)', 'a;b'],
  ['set(r "a\\"b\\\nc\\${d}#e")', 'a"bc${d}#e'],
  ['set(r -DA="b c")', '-DA="b c"'],
  ['set(a b)\nset(x_b c)\nset(r ${x_${a}}${none})', 'c'],
  ['set(r a CACHE STRING "")\nset(r b CACHE STRING "")', 'a'],
  ['set(r a CACHE STRING "")\nset(r b)\nunset(r)', 'a'],
  ['option(r "" ON)', 'ON'],
  [
    'set(r c a b a)\nlist(REMOVE_DUPLICATES r)\nlist(SORT r)\nlist(REMOVE_ITEM r b)\nlist(INSERT r 1 x)',
    'a;x;c',
  ],
  ['set(l a b c)\nlist(GET l -1 x)\nlist(LENGTH l n)\nlist(FIND l b i)\nset(r ${x}${n}${i})', 'c31'],
  ['set(r a.c b.h)\nlist(FILTER r EXCLUDE REGEX "\\\\.h$")\nlist(TRANSFORM r PREPEND s/)', 's/a.c'],
  ['set(r a b c)\nlist(POP_FRONT r x)\nlist(APPEND r ${x})\nlist(JOIN r - r)', 'b-c-a'],
  ['string(REPLACE ".cpp" "" r a.cpp)\nstring(TOUPPER ${r} r)\nstring(APPEND r _x)', 'A_x'],
  ['string(REGEX REPLACE "([a-z]+)_([a-z]+)" "\\\\2\\\\1" r ab_cd)', 'cdab'],
  ['string(REGEX MATCHALL "[0-9]+" r a1b22)', '1;22'],
  ['string(SUBSTRING finder 1 3 r)', 'ind'],
  ['math(EXPR r "2 + 3 * (7 - 2) / 2")', '9'],
  [
    'get_filename_component(a s/x.y.cpp NAME_WE)\nget_filename_component(b s/x.cpp DIRECTORY)\nset(r ${a}${b})',
    'xs',
  ],
  ['set(p s/x.cpp)\ncmake_path(GET p STEM r)', 'x'],
  ['file(GLOB r RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} src/*.c*)', 'src/a.cpp;src/b.cc'],
  ['file(GLOB_RECURSE r RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src *.cpp)', 'a.cpp;deep/c.cpp'],
  ['foreach(i a b)\nlist(APPEND r ${i})\nendforeach()', 'a;b'],
  ['foreach(i RANGE 2)\nlist(APPEND r ${i})\nendforeach()', '0;1;2'],
  ['foreach(i RANGE 1 9 3)\nif(i EQUAL 4)\ncontinue()\nendif()\nlist(APPEND r ${i})\nendforeach()', '1;7'],
  ['set(l a b)\nforeach(i IN LISTS l ITEMS c)\nlist(APPEND r ${i})\nendforeach()', 'a;b;c'],
  ['set(l a b)\nset(m 1 2)\nforeach(x y IN ZIP_LISTS l m)\nlist(APPEND r ${x}${y})\nendforeach()', 'a1;b2'],
  ['set(r 0)\nwhile(TRUE)\nmath(EXPR r "${r}+1")\nif(r GREATER 2)\nbreak()\nendif()\nendwhile()', '3'],
  ['set(r a)\nfunction(F x)\nset(r b)\nendfunction()\nf(1)', 'a'],
  [
    'function(f x)\nset(r ${ARGC} ${ARGN} ${x} PARENT_SCOPE)\nreturn()\nset(r no PARENT_SCOPE)\nendfunction()\nf(a b c)',
    '3;b;c;a',
  ],
  ['macro(m x)\nif(DEFINED x)\nset(r no)\nelse()\nset(r ${x}${ARGV1})\nendif()\nendmacro()\nm(a b)', 'ab'],
  [
    'cmake_parse_arguments(A "F;G" N S x N n y S s t F)\nset(r ${A_F} ${A_G} ${A_N} ${A_S} ${A_UNPARSED_ARGUMENTS})',
    'TRUE;FALSE;n;s;t;x;y',
  ],
  [
    'function(f x)\ncmake_parse_arguments(PARSE_ARGV 1 A "" N "")\nset(r ${A_N} PARENT_SCOPE)\nendfunction()\nf(N N n)',
    'n',
  ],
  [
    'if(0)\nset(r a)\nelseif(NOT (1 AND OFF) AND "1.10" VERSION_GREATER 1.9)\nset(r b)\nelse()\nset(r c)\nendif()',
    'b',
  ],
  ['set(a x_12)\nif(a MATCHES "_([0-9]+)$")\nset(r ${CMAKE_MATCH_1})\nendif()', '12'],
  ['set(l a b)\nset(v b)\nif(v IN_LIST l AND NOT "v" STREQUAL b)\nset(r y)\nendif()', 'y'],
  [
    'if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/src AND NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/x)\nset(r y)\nendif()',
    'y',
  ],
  ['set(r a)\nblock()\nset(r b)\nendblock()', 'a'],
];

describe('the language', () => {
  it.each(LANGUAGE)('%j', (cmake, value) => {
    const { state, findings } = run(cmake, TREE);
    expect([state.variables.get('r'), findings]).toEqual([value, []]);
  });
});

describe('conditions', () => {
  const either = (condition) => `if(${condition})\nadd_executable(yes)\nelse()\nadd_executable(no)\nendif()`;

  it.each([
    ['BUILD_TESTING', 2, 'no'],
    ['CATKIN_ENABLE_TESTING', 1, 'no'],
    ['WIN32 OR APPLE', 2, 'no'],
    ['UNIX AND CMAKE_SYSTEM_NAME STREQUAL "Linux"', 2, 'yes'],
    ['$ENV{ROS_VERSION} EQUAL 1', 1, 'yes'],
    ['$ENV{ROS_VERSION} EQUAL 1', 2, 'no'],
    ['catkin_FOUND', 2, 'no'],
    ['ament_cmake_FOUND', 1, 'no'],
    ['${OpenCV_FOUND}', 2, 'yes'],
    ['rclcpp_VERSION VERSION_LESS 9', 2, 'no'],
    ['"$ENV{ROS_DISTRO}" STREQUAL "foxy"', 2, 'no'],
    ['TARGET missing', 2, 'no'],
  ])('%s under ROS %i', (condition, ros, target) => {
    expect(run(either(condition), {}, ros).targets).toEqual([target]);
  });

  it.each([
    ['if(FROM_OUTSIDE)\nadd_executable(a)\nendif()', ['a']],
    ['find_library(L l)\nif(NOT L)\nreturn()\nendif()\nadd_executable(a)', ['a']],
    [
      'if($ENV{X} STREQUAL x)\nadd_executable(a)\nelse()\nadd_executable(b)\nadd_executable(c)\nendif()',
      ['b', 'c'],
    ],
    [
      'if($ENV{X} STREQUAL x)\nset(n a)\nelse()\nmessage(FATAL_ERROR no)\nendif()\nadd_executable(${n})',
      ['a'],
    ],
    ['option(EXTRA "" OFF)\nif(EXTRA)\nadd_executable(a)\nendif()', []],
    ['option(DOCK_BUILD_TESTS "" ON)\nif(DOCK_BUILD_TESTS)\nadd_executable(a)\nendif()', []],
    ['cmake_parse_arguments(A "" N "")\nif(A_N)\nadd_executable(a)\nendif()', []],
  ])('%j', (cmake, targets) => {
    expect(run(cmake).targets).toEqual(targets);
  });
});

describe('a file that cannot be followed', () => {
  const doubling = (step) => `set(x xx)\nforeach(i RANGE 99)\n${step}\nendforeach()`;

  it.each([
    ['recursion', 'function(f)\nf()\nf()\nendfunction()\nf()', 'levels deep'],
    ['an include cycle', 'include(CMakeLists.txt)', 'levels deep'],
    ['an endless loop', 'while(1)\nendwhile()', 'a loop runs'],
    ['a vast range', 'foreach(i RANGE 99999999999)\nendforeach()', 'a loop runs'],
    ['a value that doubles', doubling('set(x ${x}${x})'), 'a value grows'],
    ['a list that doubles', doubling('list(APPEND x ${x})'), 'characters'],
    ['a value that squares', doubling('string(REPLACE x ${x} x ${x})'), 'a value grows'],
    ['a deep condition', `if(${'('.repeat(9999)}${')'.repeat(9999)})\nendif()`, 'levels deep'],
  ])('gets one warning for %s, and the rest is read', (_, cmake, reason) => {
    const { targets, findings } = run(`add_executable(before)\n${cmake}\nadd_executable(after)`);
    expect(targets).toEqual(['before', 'after']);
    expect(findings).toMatchObject([{ severity: 'warning', message: expect.stringContaining(reason) }]);
  });

  it.each([
    ['foreach(i RANGE 999)\nforeach(j RANGE 999)\nendforeach()\nendforeach()', 3, 'commands'],
    ['set(a "b)\n', 2, 'never closed'],
    ['if(A)\n', 2, 'no endif()'],
    ['endif()', 2, 'closes no if()'],
    ['<<<<<<< HEAD', 2, 'expected a command'],
  ])('keeps what came before %j', (cmake, line, reason) => {
    const { targets, findings } = run(`add_executable(before)\n${cmake}`);
    expect(targets).toEqual(['before']);
    expect(findings).toMatchObject([{ at: { line }, message: expect.stringContaining(reason) }]);
  });

  it('is not one with a pattern that would backtrack for ever', () => {
    const { targets, findings } = run(
      `if(NOT "${'a'.repeat(99)}!" MATCHES "^(a+)+$")\nadd_executable(a)\nendif()`,
    );
    expect([targets, findings]).toEqual([['a'], []]);
  });
});

it.each([
  [1, 'old'],
  [2, 'new'],
])("in ROS %i, a test of catkin's variables builds the %s program", (ros, target) => {
  const cmake =
    'if(CATKIN_TOPLEVEL OR CATKIN_DEVEL_PREFIX)\nadd_executable(old)\nelse()\nadd_executable(new)\nendif()';
  expect(run(cmake, {}, ros).targets).toEqual([target]);
});

it('reads what a superbuild builds in its second run', () => {
  const cmake = 'option(USE_SUPERBUILD "" ON)\nif(USE_SUPERBUILD)\nreturn()\nendif()\nadd_executable(a)';
  expect(run(cmake).targets).toEqual(['a']);
});
