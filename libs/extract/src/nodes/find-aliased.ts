import type { TypeKind } from '@roscatalog/models';
import { remembered } from '../evaluate/remembered.ts';

/**
 * A dependency may pass a type on under an alias, as in `using codecs::EventPacket`. Its source is not at hand, so the
 * alias stands for the one ROS type of its name that this repository's code mentions or includes.
 */
export function aliasFinder(
  texts: ReadonlyMap<string, string>,
): (kind: TypeKind, name: string) => string | undefined {
  const find = remembered((key: string): string[] => {
    const [kind = '', name = ''] = key.split('/');
    const header = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=.)(?=[A-Z][a-z])/g, '_').toLowerCase();
    const mention = new RegExp(
      String.raw`\b(\w+)(?:::${kind}::${name}\b|/${kind}/${header}\.hpp|\.${kind}(?:\.| import [\w, ]*\b)${name}\b)`,
      'g',
    );
    const candidates = [...texts.values()].filter(
      (text) => text.includes(name) || text.includes(`/${header}.hpp`),
    );
    return [
      ...new Set(candidates.flatMap((text) => Array.from(text.matchAll(mention), ([, pkg = '']) => pkg))),
    ];
  });
  return (kind, name) => {
    const [only, other] = /^[A-Z][A-Za-z\d]*$/.test(name) ? find(`${kind}/${name}`) : [];
    return only && !other ? `${only}/${kind}/${name}` : undefined;
  };
}
