import { resolve as resolvePath } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CatalogError } from '@roscatalog/models';
import { isFile } from '@roscatalog/registry';
import { importModule } from '../import-module.ts';
import { API } from './api.ts';
import { failureOf } from './guard.ts';

/** Runs a plug-in's module and its function, and gives what that returns. */
export async function importPlugin(name: string, settingsFile: string): Promise<unknown> {
  const url = await urlOf(name, settingsFile);
  try {
    // A module that was compiled to CommonJS has its default export one level down.
    const { default: exported } = (await importModule(url)) as { default?: { default?: unknown } };
    const start = exported?.default ?? exported;
    if (typeof start !== 'function') throw new Error('its default export is not a function');
    return await (start as (api: typeof API) => unknown)(API);
  } catch (error) {
    throw failureOf(`the plug-in ${name} cannot be loaded`, error);
  }
}

async function urlOf(name: string, settingsFile: string): Promise<string> {
  const notFound = (hint: string): CatalogError =>
    new CatalogError('plugin', `${settingsFile} names the plug-in ${name}, which is not found`, hint);
  if (/^\.{0,2}\//.test(name)) {
    const file = resolvePath(settingsFile, '..', name);
    if (isFile(file)) return pathToFileURL(file).href;
    throw notFound('give the path of a JavaScript file, relative to catalog.yaml');
  }
  // Node 20 resolves an ES module's name only from the file that imports it.
  const { resolve } = await import('import-meta-resolve');
  try {
    return resolve(name, pathToFileURL(settingsFile).href);
  } catch {
    throw notFound(
      'install it with npm, beside catalog.yaml or above; the path of a local module starts with ./',
    );
  }
}
