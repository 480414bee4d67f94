import { catalogOf } from '@roscatalog/models';
import { describe, expect, it } from 'vitest';
import { generate } from '../generate.ts';

// e2e/package-ros1.test.ts and e2e/package-ros2.test.ts launch such files with other arguments on the real ROS.

const text = { type: 'std_msgs/msg/String' };
const artifacts = {
  talker: { publishers: { out: text }, parameters: { word: { type: 'String' }, rate: { type: 'Double' } } },
  listener: { subscribers: { in: text } },
  filter: { executable: null, plugin: 'p/Filter' },
};
const talker = { from: 'p.talker' };
const imported = {
  launchFile: true,
  at: 'launch/part.launch.py',
  fromFile: 'p/launch/part.launch.py',
  arguments: { a: { default: 'one' }, b: { default: '$(var a)' }, urdf: { default: '$(command xacro)' } },
  nodes: {
    l: { from: 'p.listener', at: 'launch/part.launch.py:9' },
    t: { ...talker, at: 'launch/part.launch.py:8' },
  },
};
const systems = { part: imported, file: { fromFile: 'q/launch/q.launch.xml' } };

function generated(system, { ros = 2, target = 'launch', given = {}, ...choices } = {}) {
  const entry = { name: 'p', version: '1.0.0', ros, buildType: 'ament_cmake', artifacts, systems };
  const subject = { kind: 'system', entry, name: 's', system };
  const { files, findings } = generate(
    target,
    subject,
    catalogOf([]),
    new Map(Object.entries(given)),
    choices,
  );
  return {
    text: files[0].content.replace(/\s*\n\s*/g, ' '),
    files: Object.fromEntries(files.map(({ path, content }) => [path, content])),
    warnings: findings.map(({ message }) => message),
  };
}

describe('an argument', () => {
  it('is declared after those that its default uses, and reaches a parameter with its type', () => {
    const { text, warnings } = generated({
      arguments: {
        a: { default: '$(var b)7' },
        b: { default: '00' },
        r: { default: 2 },
        home: { default: '$(env HOME /)' },
      },
      nodes: { t: { ...talker, parameters: { word: '$(var a)', rate: '$(var r)' } } },
    });
    expect(text).toMatch(/'b', default_value='00'.*'a', default_value=\[LaunchConfiguration\('b'\), '7'\]/);
    expect(text).toContain("EnvironmentVariable('HOME', default_value='/')");
    expect(text).toContain("'word': ParameterValue(LaunchConfiguration('a'), value_type=str)");
    expect(text).toContain("'rate': ParameterValue(LaunchConfiguration('r'), value_type=float)");
    expect(warnings).toEqual([]);
  });

  it.each([
    ['says what a node runs', 'talker', { from: 'p.$(var x)' }, "executable='talker'"],
    ['would be retyped on its way', '008', { ...talker, parameters: { word: '$(var x)' } }, 'PARAMETER_FILE'],
    ['is an item of a list', 'a', { ...talker, parameters: { list: ['$(var x)'] } }, "'list': ['a']"],
    ['turns a remapping off', '', { ...talker, remap: { out: '$(var x)' } }, "name='t', output"],
  ])('is filled in, with a warning, where it %s', (_, value, node, expected) => {
    const { text, warnings } = generated({
      arguments: { kept: { default: 'k' }, x: { default: value } },
      nodes: { t: node, other: { ...talker, namespace: '$(var kept)' } },
    });
    expect(text).toContain(expected);
    expect(text).toContain("namespace=LaunchConfiguration('kept')");
    expect(warnings).toEqual([`the argument x cannot be changed at launch, and is "${value}"`]);
  });

  it('that is given on the command line is filled in', () => {
    const system = {
      arguments: { ns: { default: 'a' } },
      nodes: { t: { ...talker, namespace: '$(var ns)' } },
    };
    const { text, warnings } = generated(system, { given: { ns: 'b' } });
    expect([text.includes('LaunchArgument'), text.includes("namespace='b'"), warnings]).toEqual([
      false,
      true,
      [],
    ]);
  });
});

describe('a condition', () => {
  const on = { on: { default: true } };

  it.each([
    [{}, "condition=UnlessCondition(LaunchConfiguration('on'))"],
    [{ launchFormat: 'xml' }, 'unless="$(var on)"'],
    [{ ros: 1 }, '<group unless="$(arg on)">'],
  ])('is kept in %j', (options, expected) => {
    expect(
      generated({ arguments: on, nodes: { t: { ...talker, if: '$(not $(var on))' } } }, options).text,
    ).toContain(expected);
  });

  it('that chooses a value gives a node for each case', () => {
    const { text } = generated({
      arguments: on,
      nodes: { t: { ...talker, parameters: { rate: '$(if $(var on) 1 2)' } } },
    });
    expect(text).toMatch(/'rate': 1\.0.*?IfCondition.*'rate': 2\.0.*?UnlessCondition/);
  });

  it('on one end of a connection leaves the other its own name when it is false', () => {
    const { text } = generated({
      arguments: on,
      nodes: { t: { ...talker, if: '$(var on)' }, l: { from: 'p.listener' } },
      connections: [{ from: 't/out', to: 'l/in' }],
    });
    expect(text).toMatch(
      /name='l', remappings=\[ \('in', 'out'\), \], output='screen', condition=If.*name='l', output='screen', condition=Unless/,
    );
  });

  it.each([
    ['a call', 'a', `$(eval "'$(var x)' == 'a' or __import__('os').system('id')")`],
    ['a quote in a default', "'+exit()+'", `$(eval "'$(var x)' == 'a'")`],
    ['a name as a default', 'exit', '$(eval $(var x)\\(\\))'],
    ['text that looks like a marker', 'a', '$(eval "__import__\\(\'\uE010\'\\)")'],
    ['text that looks like a folder', 'a', '$(eval __import__ $(dollar)(find-pkg-share)'],
    ['a command', 'id', '$(command $(var x))'],
  ])('never has launch run %s', (_, value, condition) => {
    const system = {
      arguments: { x: { default: value } },
      nodes: { t: { ...talker, if: condition, parameters: { word: condition } } },
    };
    for (const options of [{}, { launchFormat: 'xml' }, { ros: 1 }])
      expect(generated(system, options).text).not.toMatch(
        /PythonExpression|Command|\$\((eval|command)|__import__/,
      );
  });
});

describe('a system that was read from a launch file', () => {
  it('is included, with the arguments that can be declared', () => {
    const { text, warnings } = generated(imported);
    expect(text).toContain(
      "launch_arguments=[ ('a', LaunchConfiguration('a')), ('b', LaunchConfiguration('b')), ]",
    );
    expect([/Node\(|urdf/.test(text), warnings]).toEqual([false, []]);
    expect(generated(imported, { inline: true }).text).toContain("executable='listener'");
  });

  it('is connected to by a rule around it, and gets the parameters that are given to it', () => {
    const { text } = generated({
      nodes: { t: { ...talker, namespace: 'x' } },
      subSystems: { part: { from: 'part', parameterSources: [{ values: { use_sim_time: true } }] } },
      connections: [{ from: 't/out', to: 'part/l/in' }],
    });
    expect(text).toContain(
      "SetRemap('/in', '/x/out'), SetParameter('use_sim_time', True), IncludeLaunchDescription(",
    );
  });

  it('is written out where an include could not give it a parameter', () => {
    const { text, warnings } = generated({
      parameters: { word: { type: 'String', default: 'w' } },
      subSystems: { part: { from: 'part' } },
    });
    expect(text).toContain("'word': 'w'");
    expect(warnings).toEqual([expect.stringContaining('part is written out')]);
  });
});

it('an included file sees neither our arguments nor one that it has just replaced', () => {
  const { text } = generated({
    arguments: { a: { default: '1' }, b: { default: '2' }, c: { default: '3' } },
    subSystems: { file: { from: 'file', arguments: { a: '$(var b)', b: '$(var a)' } } },
  });
  expect(text).toContain(
    "SetLaunchConfiguration('outer_a', LaunchConfiguration('a')), UnsetLaunchConfiguration('c')",
  );
  expect(text).toContain("('a', LaunchConfiguration('b')), ('b', LaunchConfiguration('outer_a'))");
});

describe('a package', () => {
  const withParameters = (count) => ({
    nodes: {
      t: {
        ...talker,
        namespace: 'x',
        parameters: Object.fromEntries(Array.from({ length: count }, (_, index) => [`p${index}`, index])),
      },
    },
  });

  it.each([1, 2])('for ROS %i has a parameter file from five parameters on', (ros) => {
    expect(generated(withParameters(4), { ros, target: 'package' }).files).not.toHaveProperty([
      'config/s.yaml',
    ]);
    expect(generated(withParameters(5), { ros, target: 'package' }).files['config/s.yaml']).toMatch(
      ros === 1 ? /^x\/t:\n {2}p0: 0/m : /^\/x\/t:\n {2}ros__parameters:\n {4}p0: 0/m,
    );
  });

  it('has one section for a node that is written for several cases with the same parameters', () => {
    const { nodes } = withParameters(5);
    const { files } = generated(
      {
        arguments: { on: { default: true } },
        nodes: { source: { ...talker, if: '$(var on)' }, l: { ...nodes.t, from: 'p.listener' } },
        connections: [{ from: 'source/out', to: 'l/in' }],
      },
      { target: 'package' },
    );
    expect(files['launch/s.launch.py'].match(/\[PARAMETER_FILE\]/g)).toHaveLength(2);
    expect(files['config/s.yaml'].match(/^\/.*/gm)).toEqual(['/x/l:']);
  });

  it('depends on all that it starts or reads, and hides none of it', () => {
    const system = {
      description: '</description>',
      nodes: { f: { from: 'p.filter', parameters: { map: '$(find-pkg-share maps)/a.yaml' } } },
      subSystems: { file: { from: 'file' } },
    };
    const manifest = generated(system, { target: 'package' }).files['package.xml'];
    expect(manifest).toContain('<name>p_bringup</name>');
    expect(manifest).toContain('<description>&lt;/description&gt;</description>');
    expect(manifest.match(/(?<=<exec_depend>)\w+/g).join(' ')).toBe(
      'launch launch_ros launch_xml maps p q rclcpp_components ros2launch',
    );
    expect(() => generated(system, { target: 'package', name: 'q' })).toThrow('would hide');
  });
});

it('starts a process once, and passes on the section for its second node', () => {
  const section = { ros__parameters: { rate: 1 } };
  const entry = {
    name: 'p',
    version: '1.0.0',
    ros: 2,
    artifacts: { base: {}, wheels: { executable: 'base' } },
    parameterFiles: { 'robot.yaml': { base: section, wheels: section, camera: section } },
  };
  const system = {
    nodes: { base: { from: 'p.base', parameterSources: [{ path: '$(find-pkg-share p)/robot.yaml' }] } },
  };
  const { files, findings } = generate('launch', { kind: 'system', entry, name: 's', system }, catalogOf([]));
  expect(findings).toEqual([]);
  expect(files[0].content.match(/executable=/g)).toHaveLength(1);
  expect(files[0].content).toMatch(/parameters=\[PARAMETER_FILE, \{\s*'rate': 1,/);
  expect(files[1].content).toContain('"/**/wheels":\n  ros__parameters:\n    rate: 1\n');
  expect(files[1].content).not.toContain('camera');
});

describe('a launch file that is written out', () => {
  const file = (name, body) => ({
    launchFile: true,
    at: `launch/${name}.xml`,
    fromFile: `p/launch/${name}.xml`,
    ...body,
  });
  systems.pusher = file('pusher', { leaves: { namespace: 'east' } });
  systems.reader = file('reader', { nodes: { t: { ...talker, parameters: { word: '$(var file)' } } } });
  // With a process of its own, the file cannot be included as it is.
  const changed = (body) => generated(file('s', { processes: { none: {} }, ...body }));

  it('says which programs it leaves out', () => {
    const programs = { bag: { command: ['ros2', 'bag', 'record'] }, off: { command: ['a'], if: 'false' } };
    expect(changed({ programs }).warnings.filter((each) => each.includes('program'))).toEqual([
      'the program bag is left out: ros2 bag record',
    ]);
    expect(generated(file('s', { programs })).warnings).toEqual([]);
  });

  it('gives a later include the namespace that an earlier one leaves', () => {
    const { text } = changed({
      subSystems: {
        a: { from: 'p.pusher', scope: 'shared' },
        b: { from: 'p.part', scope: 'shared', after: 'a' },
      },
    });
    expect(text.match(/namespace='east'/g)).toHaveLength(2);
  });

  it('says that it cannot make a changed copy of a file', () => {
    const given = { file: '$(edited /a.yaml text x y)' };
    const { text, warnings } = changed({ subSystems: { a: { from: 'p.reader', arguments: given } } });
    expect(text).toContain("'/a.yaml'");
    expect(warnings).toContainEqual(expect.stringContaining('not of the changed copy'));
  });
});
