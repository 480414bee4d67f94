import { showLocation, type Finding, type ModelFile, type Placed } from '@roscatalog/models';

export function definedTwice(
  first: Placed<ModelFile>,
  second: Placed<ModelFile>,
  outcome: string,
  path: string[] = [],
): Finding {
  const at = first.places.find(path);
  return {
    rule: 'defined-twice',
    severity: 'warning',
    message: `${path.at(-1) ?? first.model.name} is also defined at ${at ? showLocation(at) : 'another place'}; ${outcome}`,
    hint: 'rename one, or put a COLCON_IGNORE file in the folder of the one that is not wanted',
    at: second.places.find(path),
  };
}
