import { PORT_KINDS, asText, portsOf, treeOf, type Entry, type PluginClass } from '@roscatalog/models';
import { extract } from '../extract.ts';
import { GRAMMARS, manifest } from '../nodes/idioms/sample.ts';

// Small packages for the tests of plugins and of frameworks.

type Files = Readonly<Record<string, string | Uint8Array>>;

export async function readEntry(files: Files): Promise<{ entry: Partial<Entry>; findings: string[] }> {
  const { drafts, findings } = await extract(treeOf(files), { grammars: GRAMMARS });
  return {
    entry: drafts[0]?.model ?? {},
    findings: findings.map(({ at, severity, message }) => `${at?.file}:${at?.line} ${severity} ${message}`),
  };
}

/** A package whose plugin `pond/Demo` is the class `pond::Demo` of this code. */
export function pluginPackage(ros: 1 | 2, base: string, code: string): Files {
  const exported = '<export><host plugin="${prefix}/plugins.xml"/></export></package>';
  return {
    'package.xml':
      ros === 1 ? manifest('pond', 1).replace('</package>', () => exported) : manifest('pond', 2),
    'CMakeLists.txt': `project(pond)
      add_library(pond SHARED src/demo.cpp)
      ${ros === 2 ? 'pluginlib_export_plugin_description_file(host plugins.xml)' : ''}`,
    'plugins.xml': `<library path="${ros === 1 ? 'lib/libpond' : 'pond'}">
      <class name="pond/Demo" type="pond::Demo" base_class_type="${base.replace('<', '&lt;')}"/></library>`,
    'src/demo.cpp': `namespace pond {\n${code}\n}\nPLUGINLIB_EXPORT_CLASS(pond::Demo, ${base})`,
  };
}

export async function readPlugin(ros: 1 | 2, base: string, code: string): Promise<PluginClass | undefined> {
  return (await readEntry(pluginPackage(ros, base, code))).entry.plugins?.['pond/Demo'];
}

/** A line for each port and parameter, sorted. `?` marks a conditional port, and `<-` is before a `nameFrom`. */
export function linesOf(plugin: Partial<PluginClass> = {}): string[] {
  const from = (template: string | undefined): string => (template === undefined ? '' : ` <- ${template}`);
  return [
    ...portsOf(plugin).map(
      ({ kind, name, type, conditional, nameFrom }) =>
        `${PORT_KINDS[kind].noun} ${name} ${type}${conditional ? ' ?' : ''}${from(nameFrom)}`,
    ),
    ...Object.entries(plugin.parameters ?? {}).map(
      ([name, { type, default: value, nameFrom }]) =>
        `parameter ${name} ${type}${value === undefined ? '' : ` = ${asText(value)}`}${from(nameFrom)}`,
    ),
  ].sort();
}
