import { Origin } from '../../evaluate/syntax.ts';

const IN_ARGUMENTS = String.raw`[\w :,]|[&*](?= ?[,>])`;
const ARGUMENTS = `<(?=\\w)(?:${IN_ARGUMENTS}|<(?:${IN_ARGUMENTS}|<(?:${IN_ARGUMENTS})*>)*>)*>(?!\\w)`;
const KEYWORD = String.raw`(?:template|operator|new|delete|return|throw|case|else)\b`;

/** Such as `rclcpp::Publisher<Image>::SharedPtr`. In `a.template get<T>()`, the parser needs the brackets. */
const LONG_NAME = new RegExp(
  String.raw`\b(?!${KEYWORD})[A-Za-z_]\w*(?=::|<)(?<!template\s+\w+)(?:::(?!${KEYWORD})\w+\b|${ARGUMENTS})+`,
  'g',
);

/**
 * C++ to be parsed. Names are read from the text, and their parts take the parser much of its time, since each `<` may
 * also be a comparison. So it is shown each name as one word of the same length.
 */
export class CppText extends Origin {
  override get forParser(): string {
    return this.text.replace(LONG_NAME, (name) => '_'.repeat(name.length));
  }
}
