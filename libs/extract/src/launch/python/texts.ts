import { UNKNOWN_TEMPLATE } from '@roscatalog/formats';
import { hasSubstitutions, joinTemplates, literally } from '@roscatalog/models';
import { textOf } from '../../evaluate/text.ts';
import { HOLE, text, type Text, type Value } from '../../evaluate/values.ts';

// A text that a launch file works out from an argument has its value in this run, and remembers its template.

const [OPEN, CLOSE] = ['\uE001', '\uE002'];

/** A text of which it is only known that it is not empty, and is none of those that the code has asked for. */
export const ANY_OTHER = '\uE004';

export function textFrom(value: string, template: string): Text {
  return hasSubstitutions(template) ? { ...text(value), from: OPEN + template + CLOSE } : text(value);
}

/** Takes a scalar, or a value that is not known. */
export function templateOfText(value: Value): string {
  const known = textOf(value);
  const parts = (known.from ?? known.value).split(/[\uE001\uE002]/);
  return joinTemplates(parts.map((part, index) => (index % 2 ? part : plain(part))));
}

/** A package's folder goes by its substitution even in a Python string, so that paths can be cut and joined. */
function plain(part: string): string {
  return literally(part)
    .replace(/\$\(dollar\)\((?=find-pkg-share [\w-]+\))/g, '$(')
    .replaceAll(ANY_OTHER, HOLE)
    .replace(/\uE000+/g, () => UNKNOWN_TEMPLATE);
}
