import { writeInlineYaml } from '@roscatalog/formats';

/** A key of a YAML mapping, quoted unless every reader takes it for text as it is. */
export function yamlKey(name: string): string {
  const isPlain =
    /^(\/\*\*|[A-Za-z_/][\w./]*)$/.test(name) &&
    !/^(y|n|yes|no|on|off|true|false|null|inf|infinity|nan)$/i.test(name);
  return isPlain ? name : writeInlineYaml(name);
}
