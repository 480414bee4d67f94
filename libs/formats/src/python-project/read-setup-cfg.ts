import type { PythonPrograms } from './python-programs.ts';

export function readSetupCfg(text: string): PythonPrograms {
  const options = readOptions(text);
  const listOf = (key: string): string[] => {
    const value = options.get(key) ?? '';
    // setuptools parts a list at line ends, or at commas if it has just one line.
    return value
      .split(value.includes('\n') ? '\n' : ',')
      .map((item) => item.trim())
      .filter(Boolean);
  };
  return {
    entryPoints: ['options.entry_points', 'entry_points'].flatMap((section) =>
      ['console_scripts', 'gui_scripts'].flatMap((group) => listOf(`${section} ${group}`)),
    ),
    scriptFiles: listOf('options scripts'),
    findings: [],
  };
}

/** Values by `section option`. As in Python's configparser, a line that is indented deeper continues a value. */
function readOptions(text: string): Map<string, string> {
  const options = new Map<string, string>();
  let section = '';
  let open: { key: string; indent: number } | undefined;
  for (const line of text.split('\n')) {
    const content = line.trim();
    if (!content || /^[#;]/.test(content)) continue;
    const indent = line.length - line.trimStart().length;
    const separator = content.search(/[=:]/);
    if (open && indent > open.indent) options.set(open.key, `${options.get(open.key) ?? ''}\n${content}`);
    else if (content.startsWith('[')) [section, open] = [content.slice(1, content.indexOf(']')), undefined];
    else if (separator > 0) {
      open = { key: `${section} ${content.slice(0, separator).trim()}`, indent };
      options.set(open.key, content.slice(separator + 1));
    }
  }
  return options;
}
