import { writeMsg } from '@roscatalog/formats';
import { partsOf, showTypeName, typesOf, type NamedType, type RosVersion } from '@roscatalog/models';
import type { Context, Generator } from './generator.ts';

export const msg: Generator = {
  purpose: 'the .msg, .srv and .action files',
  generate(subject, context) {
    const { ros } = subject.entry;
    const types =
      subject.kind === 'type' ? [subject.type] : subject.kind === 'package' ? typesOf(subject.entry) : [];
    for (const type of types) warnOfUnwritableValues(type, ros, context);
    return types.map((type) => ({
      path: `${type.kind}/${type.name}.${type.kind}`,
      content: writeMsg(type, ros),
    }));
  },
};

/** The format has no escape for a line break, and rosidl cuts a line at its first # even inside quotes. */
function warnOfUnwritableValues(type: NamedType, ros: RosVersion, { warn }: Context): void {
  const unwritable = ros === 1 ? /[\n\r]/ : /[\n\r#]/;
  for (const [, { fields = [], constants = [] }] of partsOf(type)) {
    const values = [...fields.map(({ name, default: value }) => ({ name, value })), ...constants];
    for (const { name } of values.filter(({ value }) =>
      [value].flat().some((item) => typeof item === 'string' && unwritable.test(item)),
    )) {
      warn(
        `ROS will misread the value of ${name} in ${showTypeName(type)}`,
        `a .${type.kind} file cannot hold a line break${ros === 2 ? ' or a #' : ''} in a value`,
      );
    }
  }
}
