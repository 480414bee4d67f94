import type { PluginClass } from '@roscatalog/models';
import type { DeclaredPlugin } from '../build/build.ts';
import { kindOf } from '../frameworks/index.ts';
import type { Setting } from '../nodes/find-nodes.ts';
import { pathFrom } from '../paths.ts';
import { followPlugin } from './follow-plugin.ts';
import { USUAL_KIND } from './host-calls.ts';
import { toPlugin } from './to-plugin.ts';

/** A package's pluginlib classes, by their lookup names. Of two with one name, pluginlib keeps the first. */
export function readPlugins(setting: Setting): Map<string, PluginClass> {
  const plugins = new Map<string, PluginClass>();
  for (const plugin of setting.build.plugins)
    if (!plugins.has(plugin.lookupName)) plugins.set(plugin.lookupName, readPlugin(plugin, setting));
  return plugins;
}

function readPlugin(plugin: DeclaredPlugin, setting: Setting): PluginClass {
  const { folder, model } = setting.pkg;
  const kind = kindOf(plugin.baseClass, model.ros) ?? USUAL_KIND;
  const declared = {
    class: plugin.className,
    base: plugin.baseClass || '*',
    description: plugin.description,
  };
  if (kind.notFollowed !== undefined)
    return {
      ...declared,
      partial: true,
      unread: [kind.notFollowed],
      at: `${pathFrom(folder, plugin.path)}:${plugin.line}`,
    };
  return { ...declared, ...toPlugin(followPlugin(plugin, kind, setting), kind, setting.pkg) };
}
