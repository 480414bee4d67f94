/** What rcl reads as a boolean, or hands to strtol and strtod, unless it is in quotes. */
const RETYPED_BY_RCL =
  /^(y|n|yes|no|on|off|true|false|\s*[-+]?(\.?(inf|infinity|nan.*)|0x[\da-f.]+(p[-+]?\d+)?|[\d.]+(e[-+]?\d+)?))$/i;

/** Some of those, which PyYAML would not read as strings either. */
const QUOTED_BY_PYYAML = /^([Yy]es|[Nn]o|[Oo]n|[Oo]ff|[Tt]rue|[Ff]alse|-?(0[0-7]*|[1-9]\d*|\d+\.\d*))$/;

export function isRetypedByRcl(text: string): boolean {
  return RETYPED_BY_RCL.test(text);
}

/**
 * launch_ros hands inline values to a node through YAML that it writes itself. It leaves strings such as
 * `y`, `1e-3` and `008` unquoted, and rcl then retypes them. Quoted in a file of our own, they arrive intact.
 */
export function isRetypedInline(text: string): boolean {
  return isRetypedByRcl(text) && !QUOTED_BY_PYYAML.test(text);
}
