import { importSample, type Case, type Imported } from './sample.ts';

/** `body` sees each argument as a text, and adds to `out`. */
export async function opaque(
  defaults: Readonly<Record<string, string | string[]>>,
  body: readonly string[],
  others: Case['files'] = {},
): Promise<Imported & { started: (args?: string) => string[] }> {
  const names = Object.keys(defaults);
  const declared = names.map((name) => {
    const [value, ...more] = [defaults[name]].flat();
    const choices = more.length > 0 ? `, choices=${JSON.stringify(defaults[name])}` : '';
    return `DeclareLaunchArgument('${name}', default_value=${JSON.stringify(value)}${choices})`;
  });
  const code = [
    '',
    'import ast, glob, importlib.util, itertools, json, math',
    "def node(name, **values): return Node(package='demo', executable='x', name=name, parameters=[values])",
    'def setup(context):',
    '  out = []',
    ...names.map((name) => `  ${name} = LaunchConfiguration('${name}').perform(context)`),
    ...body.map((line) => `  ${line}`),
    '  return out',
    'def generate_launch_description():',
    `  return LaunchDescription([${[...declared, 'OpaqueFunction(function=setup)'].join(', ')}])`,
  ];
  const sample = await importSample(2, { 'launch/a.launch.py': code.join('\n'), ...others });
  if (sample.findings.length > 0) throw new Error(sample.findings.join('\n'));
  const started = (args?: string): string[] => [
    ...sample.nodes(args).map((node) => node.replace('demo/x /', '')),
    ...(sample.graph(args)?.subsystems.some(({ found }) => !found) ? ['and more'] : []),
  ];
  return { ...sample, started };
}
