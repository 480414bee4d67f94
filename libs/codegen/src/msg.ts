import { writeMsg } from '@roscatalog/formats';
import { partsOf, showTypeName, typesOf, type NamedType, type RosVersion } from '@roscatalog/models';
import type { Context, GeneratedFile, Generator } from './generator.ts';

export const msg: Generator = {
  purpose: 'the .msg, .srv and .action files',
  generate(subject, context) {
    const types =
      subject.kind === 'type' ? [subject.type] : subject.kind === 'package' ? typesOf(subject.entry) : [];
    return writeTypes(types, subject.entry.ros, context);
  },
};

export function writeTypes(types: NamedType[], ros: RosVersion, context: Context): GeneratedFile[] {
  for (const type of types) warnOfUnwritableValues(type, ros, context);
  return types.map((type) => ({
    path: `${type.kind}/${type.name}.${type.kind}`,
    content: writeMsg(type, ros),
  }));
}

/** The format has no escape for a line break, and rosidl acts on a # or an = even inside quotes. */
function warnOfUnwritableValues(type: NamedType, ros: RosVersion, { warn }: Context): void {
  const members = partsOf(type).flatMap(([, { fields = [], constants = [] }]) => [
    ...fields.map(({ name, default: value }) => ({ name, value, unwritable: /[\n\r#=]/ })),
    ...constants.map(({ name, value }) => ({ name, value, unwritable: ros === 1 ? /[\n\r]/ : /[\n\r#]/ })),
  ]);
  for (const { name, value, unwritable } of members) {
    const [sign] = [value]
      .flat()
      .flatMap((item) => (typeof item === 'string' ? (unwritable.exec(item) ?? []) : []));
    if (sign)
      warn(
        `ROS will misread the value of ${name} in ${showTypeName(type)}`,
        `a .${type.kind} file cannot hold ${JSON.stringify(sign)} there`,
      );
  }
}
