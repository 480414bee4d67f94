import { isRecord, own } from '@roscatalog/models';
import { parse, TomlError } from 'smol-toml';
import { SourceText } from '../text/source-text.ts';
import type { PythonPrograms } from './python-programs.ts';

const SCRIPT_TABLES = [
  'project.scripts',
  'project.gui-scripts',
  'tool.poetry.scripts',
  'tool.poetry.plugins.console_scripts',
];

export function readPyproject(text: string, file: string): PythonPrograms {
  const source = new SourceText(file, text);
  const document = parseToml(source);
  const listed = valueAt(document, 'tool.setuptools.script-files');
  const scriptFiles = Array.isArray(listed) ? listed.filter((each) => typeof each === 'string') : [];
  const entryPoints: string[] = [];
  for (const table of SCRIPT_TABLES.map((path) => valueAt(document, path)).filter(isRecord)) {
    for (const [name, script] of Object.entries(table)) {
      // Poetry also takes a table.
      const target = isRecord(script) ? (script.reference ?? script.callable) : script;
      if (typeof target !== 'string') continue;
      if (valueAt(script, 'type') === 'file') scriptFiles.push(target);
      else entryPoints.push(`${name} = ${target}`);
    }
  }
  return { entryPoints, scriptFiles, findings: source.findings };
}

function parseToml(source: SourceText): unknown {
  try {
    return parse(source.text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ''] = error.message.replace(/^Invalid TOML document: /, '').split('\n', 1);
    const at = source.atLine(error.line - 1, error.column - 1, 1);
    source.warn('syntax', at, `not valid TOML: ${reason}`, 'its scripts are left out until it is mended');
    return undefined;
  }
}

function valueAt(document: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (isRecord(value) ? own(value, key) : undefined), document);
}
