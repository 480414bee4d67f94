import { dictionaryOf } from '../../evaluate/collections.ts';
import { fieldCell, fieldOf, knownText, valueIn } from '../../evaluate/inspect.ts';
import { UNKNOWN, lastStep, list, text, type Instance, type Value } from '../../evaluate/values.ts';
import { declareSet, nearestSet } from '../generated-parameters.ts';
import type { Library, Use } from '../library.ts';
import { nameIn } from '../names.ts';
import { parameterTypeOf } from '../parameter-values.ts';
import { RANKS, noteParameter } from '../parameters.ts';

/** A server that is given no node handle takes the private one. */
function privately(use: Use): Use {
  const given = [use.receiver, ...use.call.args].some((value) => value && use.process.handleOf(value));
  const own = { node: use.handle().node, namespace: text('~') };
  const handle = given ? use.handle() : { ...own, namespace: nameIn(own, use.args.namespace ?? text('')) };
  return { ...use, handle: () => handle };
}

function serve(use: Use): Instance | undefined {
  const type = use.args.type ?? use.typeArgs[0];
  const name = type?.kind === 'external' ? lastStep(type.path) : undefined;
  const set = nearestSet(
    use.process.definitions.reconfigureFiles.filter((each) => each.name === name),
    use,
  );
  return set && declareSet(privately(use), set);
}

/** The callback is run at once, with the defaults. */
function callBack({ args, call }: Use, config: Value | undefined): void {
  if (config && args.callback?.kind === 'function')
    args.callback.run({ args: [config, UNKNOWN], site: call.site });
}

export const dynamicReconfigure: Library[] = [
  {
    ros: 1,
    language: 'cpp',
    rows: [
      {
        calls: 'dynamic_reconfigure.Server',
        does(use) {
          if (use.receiver?.kind === 'object') fieldCell(use.receiver, 'config').value = serve(use);
          return use.receiver;
        },
      },
      {
        calls: 'dynamic_reconfigure.Server:setCallback',
        takes: 'callback',
        does(use) {
          callBack(use, fieldOf(use.receiver, 'config'));
          return undefined;
        },
      },
      { calls: 'ddynamic_reconfigure.DDynamicReconfigure' },
      {
        calls:
          'ddynamic_reconfigure.DDynamicReconfigure:registerVariable ddynamic_reconfigure.DDynamicReconfigure:registerEnumVariable',
        takes: 'name value',
        does(use) {
          const { args, typeArgs, cells, call } = use;
          const description = call.args.slice(2).map(knownText).find(Boolean);
          const type = parameterTypeOf(typeArgs[0] ?? cells.value?.type);
          noteParameter(privately(use), {
            name: args.name ?? UNKNOWN,
            rank: RANKS.generated,
            type,
            value: args.value,
            facts: { description },
          });
          return undefined;
        },
      },
    ],
  },
  {
    ros: 1,
    language: 'python',
    rows: [
      {
        calls: 'dynamic_reconfigure.Server',
        takes: 'type callback namespace',
        does(use) {
          const fields = serve(use)?.fields;
          callBack(
            use,
            fields && dictionaryOf([...fields].map(([name, cell]) => list([text(name), valueIn(cell)]))),
          );
          return use.receiver;
        },
      },
    ],
  },
];
