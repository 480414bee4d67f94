import { describe, expect, it } from 'vitest';
import { launched } from './launched.ts';
import { interfaceOf, rclcppNode, rclpyScript } from './sample.ts';

const inCpp = (name) => rclcppNode(`std::string ns = get_namespace(); create_publisher<Text>(${name}, 1);`);
const inPython = (name) => rclpyScript(`node.create_publisher(String, ${name}, 1)`);
const namesIn = async (files) => (await interfaceOf(files)).map((line) => line.split(' ')[1]);

describe("a name that is built from the node's own", () => {
  it.each([
    ['~/state', inCpp('get_fully_qualified_name() + std::string("/state")')],
    ['~/state', inCpp('ns + "/" + get_name() + "/state"')],
    ['state', inCpp('(ns == "/" ? "" : ns) + "/state"')],
    ['state', inPython("node.get_namespace().rstrip('/') + '/state'")],
    ['/demo/state', inCpp('std::string("/") + get_name() + "/state"')],
  ])('is listed as %s', async (name, files) => {
    expect(await namesIn(files)).toEqual([name]);
  });
});

it("a name from argparse's default is not known where a launch file gives arguments", async () => {
  const files = rclpyScript(`
    import argparse
    parser = argparse.ArgumentParser()
    parser.add_argument('--side', default='left')
    node.create_publisher(String, parser.parse_args().side + '/state', 1)`);
  const elements =
    '<node pkg="demo" exec="demo" name="a"/><node pkg="demo" exec="demo" name="b" args="--side right"/>';
  const { nodes } = await launched(files, elements);
  expect(nodes.map(({ ports }) => ports.map(({ name }) => name))).toEqual([['left/state'], ['*/state']]);
});
