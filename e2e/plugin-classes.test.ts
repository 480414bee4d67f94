import { expect, it } from 'vitest';
import { user } from './support/catalog.ts';

const MODEL = `name: acme_layers
version: 1.0.0
artifacts:
  map:
    partial: true
    parameters:
      layers: { type: 'Array[String]', default: [dust] }
    loads:
      - { base: 'acme::Layer', each: [$(param layers)], instance: $(item), class: $(param $(item).plugin) }
plugins:
  other_name::DustLayer:
    class: other_name::DustLayer
    base: acme::Layer
    subscribers:
      scan: { type: sensor_msgs/msg/LaserScan, conditional: true, if: $(param $(instance).enabled) }
    parameters:
      enabled: { type: Boolean, default: true }
      radius: { type: Double, default: 1 }
  acme_layers/Wall: { class: 'acme::Wall', base: 'acme::Barrier' }
  ../../<b>: { class: 'acme::Odd', base: 'acme::Barrier' }
`;

async function withPlugins(files = {}) {
  const me = user({ 'acme.yaml': MODEL, ...files });
  const added = await me.catalog('add', 'acme.yaml');
  expect(added.stdout).toContain('1 node, 3 plugins');
  return me;
}

it('shows and finds plugins, and generates their docs', async () => {
  const { catalog, json } = await withPlugins();
  for (const name of ['other_name::DustLayer', 'other_name::DustLayer@1.0.0', 'acme_layers/DustLayer'])
    expect(await json('show', name)).toMatchObject({
      kind: 'plugin',
      package: 'acme_layers',
      base: 'acme::Layer',
    });
  const shown = (await catalog('show', 'acme_layers/DustLayer')).stdout;
  expect(shown).toMatch(/scan +sensor_msgs\/msg\/LaserScan +only if enabled is true/);
  expect(shown).toMatch(/radius +Double += 1\.0/);
  expect((await catalog('show', 'acme_layers/map')).stdout).toMatch(
    /acme::Layer +one for each item of layers; the parameter <item>\.plugin names the class/,
  );
  expect((await catalog('show', 'acme_layers/Wal')).stderr).toContain('did you mean acme_layers/Wall?');
  expect((await json('show', 'acme_layers')).dependencies).toHaveProperty('sensor_msgs');

  const found = async (...args) => (await json('search', ...args)).results.map(({ name }) => name);
  expect(await found('--base', 'acme::Layer')).toEqual(['acme_layers/other_name::DustLayer']);
  expect(await found('LaserScan', 'dust', '--kind', 'plugin')).toEqual(['acme_layers/other_name::DustLayer']);
  expect((await catalog('search', '--base', 'acme::Layr')).stderr).toContain('did you mean acme::Layer?');
  expect((await catalog('search')).code).toBe(2);

  const { files } = await json('generate', 'docs', 'acme_layers/Odd', 'acme_layers');
  expect(files.map(({ path }) => path)).toEqual([
    'acme_layers.md',
    expect.stringMatching(/^_b_--\w+\.plugin\.md$/),
  ]);
  expect(files[0].content).toContain('- Plugin of `acme::Layer`');
  expect((await json('generate', 'launch', 'acme_layers/Wall')).files).toEqual([]);
});

it('lays an overlay over a plugin, and checks the types of its ports', async () => {
  const overlay = `plugins:
  other_name::DustLayer:
    subscribers: { scan: { unset: [if, conditional] } }
    parameters: { radius: { default: 2 } }
  acme_layers/Wall: { remove: true }
`;
  const { catalog, json, script } = await withPlugins({
    'o.yaml': overlay,
    'bad.yaml': MODEL.replace('LaserScan', 'LaserScn'),
  });
  await script('mkdir -p catalog/overlays/ros2 && cp o.yaml catalog/overlays/ros2/acme_layers.yaml');
  expect((await catalog('overlay', 'acme_layers')).code).toBe(0);
  const { plugins } = await json('show', 'acme_layers');
  expect(plugins).not.toHaveProperty(['acme_layers/Wall']);
  expect(plugins['other_name::DustLayer'].subscribers.scan).toEqual({ type: 'sensor_msgs/msg/LaserScan' });
  expect(plugins['other_name::DustLayer'].parameters.radius.default).toBe(2);
  expect((await json('validate', 'bad.yaml')).findings).toMatchObject([{ rule: 'unknown-type', line: 15 }]);
});

const SOURCE = {
  'src/package.xml': `<package format="3"><name>acme_layers</name><version>1.0.0</version><description>x</description>
<maintainer email="a@example.org">a</maintainer><license>MIT</license><buildtool_depend>ament_cmake</buildtool_depend>
<depend>rclcpp</depend><depend>pluginlib</depend><depend>nav2_costmap_2d</depend><export><build_type>ament_cmake</build_type></export></package>`,
  'src/CMakeLists.txt': `project(acme_layers)
add_library(dust SHARED dust.cpp)
pluginlib_export_plugin_description_file(nav2_costmap_2d plugins.xml)
ament_package()
`,
  'src/plugins.xml': `<library path="dust"><class name="acme/Dust" type="acme::Dust" base_class_type="nav2_costmap_2d::Layer"/></library>`,
  'src/dust.cpp': `namespace acme {
class Dust : public nav2_costmap_2d::Layer {
  void onInitialize() override { node_.lock()->declare_parameter(name_ + ".radius", 0.5); }
};
}
PLUGINLIB_EXPORT_CLASS(acme::Dust, nav2_costmap_2d::Layer)
`,
};

it('checks a written model of a plugin against its source, and keeps it over that', async () => {
  const model = (base, radius) => `name: acme_layers
plugins:
  acme/Dust:
    class: acme::Dust
    base: ${base}
    parameters:
      radius: { type: Double, default: ${radius} }
`;
  const { catalog, json } = user({
    ...SOURCE,
    'good.yaml': model('nav2_costmap_2d::Layer', 0.5),
    'bad.yaml': model('acme::Layer', 0.7),
  });
  const good = await catalog('check', 'good.yaml', '--source', 'src');
  expect([good.code, good.stdout]).toEqual([0, expect.stringContaining('Compared 1 plugin of acme_layers')]);
  expect((await json('check', 'bad.yaml', '--source', 'src')).findings).toMatchObject([
    { rule: 'changed-plugin', line: 5 },
    { rule: 'changed-parameter', line: 7 },
  ]);
  await catalog('add', 'src', 'bad.yaml');
  expect((await json('show', 'acme/Dust')).base).toBe('acme::Layer');
});

it('says in every format of diff what it could not compare', async () => {
  const partial = MODEL.replace("base: 'acme::Barrier' }", "base: 'acme::Barrier', partial: true }");
  const { catalog, json } = user({ 'a.yaml': partial, 'b.yaml': partial });
  const { code, stdout } = await catalog('diff', 'a.yaml', 'b.yaml');
  expect([code, stdout]).toEqual([0, expect.stringContaining('acme_layers/Wall: the plugin is partial')]);
  expect(stdout).not.toMatch(/no change/i);
  expect(await json('diff', 'a.yaml', 'b.yaml')).toMatchObject({
    complete: false,
    packages: [{ compared: { plugins: 3 } }],
  });
  expect((await catalog('diff', 'a.yaml', 'b.yaml', '--format', 'github')).stdout).toContain(
    'title=not-compared',
  );
});
