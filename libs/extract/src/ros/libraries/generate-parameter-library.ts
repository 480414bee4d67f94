import { fieldCell, fieldOf } from '../../evaluate/inspect.ts';
import { changeText } from '../../evaluate/text.ts';
import type { Value } from '../../evaluate/values.ts';
import { declareSet, nearestSet } from '../generated-parameters.ts';
import type { Library, Use } from '../library.ts';

function listen(use: Use): Value | undefined {
  const { process, callee, receiver, args } = use;
  const all = process.definitions.parameterLibraries;
  const named = all.filter(({ name }) =>
    `.${callee}`.endsWith(`.${name.replaceAll('::', '.')}.ParamListener`),
  );
  const set = nearestSet(callee.includes('.') ? named : all, use);
  // The prefix may follow a logger, which is not known.
  const prefix =
    args.prefix?.kind === 'text'
      ? changeText(args.prefix, (value) => value.replace(/(?<=[^.])$/, '.'))
      : undefined;
  if (set && receiver?.kind === 'object') fieldCell(receiver, 'params').value = declareSet(use, set, prefix);
  return receiver;
}

export const generateParameterLibrary: Library = {
  ros: 2,
  rows: [
    { calls: '*.ParamListener', takes: 'node ...prefix', does: listen },
    { calls: '*.ParamListener:get_params', gives: ({ receiver }) => fieldOf(receiver, 'params') },
  ],
};
