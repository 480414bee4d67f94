import { UNSET_TEMPLATE, allOf, whenever, type IncludeAction } from '@roscatalog/formats';
import { SAFE_NAMES, hasSubstitutions, packagePathOf, type Subsystem } from '@roscatalog/models';
import { systemNameOf, type Keys } from './names.ts';
import type { Place } from './place.ts';

export function toSubsystem(
  include: IncludeAction,
  place: Place,
  keys: Keys,
): [key: string, subsystem: Subsystem] {
  const file = place.text(include.file);
  const [pkg = '', ...steps] = packagePathOf(file).split('/');
  const fileName = steps.at(-1) ?? pkg;
  const name = hasSubstitutions(fileName) ? undefined : systemNameOf(fileName);
  const isInPackage = file.startsWith('$(find-pkg-share') && SAFE_NAMES.package.test(pkg);
  const given = argumentsOf(include, place);
  const passed = include.isOpen ? ['*'] : [...new Set(include.arguments.map((argument) => argument.name))];
  const isAll = !include.isOpen && passed.length === Object.keys(given).length;
  return [
    keys.take(name ?? '', 'include'),
    {
      from: `${isInPackage ? pkg : '*'}.${name ?? '*'}`,
      fromFile: file,
      if: allOf(place.conditions),
      namespace: place.namespace(),
      arguments: given,
      passed: isAll || place.file.ros === 1 ? undefined : passed.length > 0 ? passed : [''],
      scope: include.passesAll ? 'inherited' : place.settings.scope,
      remap: place.remap(),
      parameterSources: place.parameterSources(),
      after: place.settings.after,
      at: place.at(include),
    },
  ];
}

/** With the variables that the included file sees, since a system has none. */
function argumentsOf(include: IncludeAction, place: Place): Record<string, string> {
  const isRos2 = place.file.ros === 2;
  const given = isRos2 || include.passesAll ? place.variables() : new Map<string, string>();
  for (const argument of include.arguments) {
    const inner = place.under(argument);
    if (!inner) continue;
    // In ROS 2 an include sets its arguments as variables, one after the other, and they stay set.
    const value = isRos2 ? inner.set(argument) : inner.text(argument.value);
    const when = allOf(inner.conditions.slice(place.conditions.length));
    given.set(argument.name, whenever(when, value, given.get(argument.name) ?? UNSET_TEMPLATE));
  }
  return Object.fromEntries(given);
}
