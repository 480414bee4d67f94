import {
  PRIMITIVES,
  TYPE_KINDS,
  current,
  entriesFor,
  entriesOfEitherRos,
  findType,
  groupBy,
  isFromSource,
  isUnknown,
  nearest,
  own,
  packageReferences,
  packagesWith,
  parseTypeName,
  showTypeName,
  typeReferences,
  typesOf,
  type PackageReference,
  type TypeReference,
} from '@roscatalog/models';
import { absentFrom } from '../absent-dependencies.ts';
import { withoutLaunchFiles } from '../systems/launch-files.ts';
import type { EntryContext, Rule } from './rule.ts';

/** The references to packages that the catalog lacks. Only systems may reach into the other version of ROS. */
function absentPackages({ entry, catalog }: EntryContext): PackageReference[] {
  const isAbsent = ({ package: pkg, path }: PackageReference): boolean =>
    catalog.versions(pkg, entry.ros).length === 0 &&
    (path[0] === 'systems' ? entriesOfEitherRos : entriesFor)(pkg, entry, catalog).length === 0;
  return packageReferences(withoutLaunchFiles(entry)).filter(isAbsent);
}

function nearPackage(
  { package: pkg, written }: PackageReference,
  { entry, catalog }: EntryContext,
): string | undefined {
  const type = parseTypeName(written);
  const names = [entry.name, ...Object.keys(entry.dependencies ?? {}), ...catalog.names(entry.ros)];
  // Many packages end in _msgs, so a near name is only worth offering if it has the type.
  const near = nearest(
    pkg,
    type
      ? names.filter(
          (name) =>
            nearest(pkg, [name]) && findType(showTypeName({ ...type, package: name }), entry, catalog),
        )
      : names,
  );
  return near && `did you mean ${near}${written.slice(pkg.length)}?`;
}

export const unknownPackage: Rule = {
  name: 'unknown-package',
  severity: 'error',
  purpose: 'A package that is referred to is in the catalog, or at least among the dependencies.',
  checkEntry(context, report) {
    for (const reference of absentPackages(context).filter(
      (each) => !own(context.entry.dependencies, each.package),
    )) {
      report(
        reference.path,
        `${reference.written} is unknown: the catalog has no ROS ${context.entry.ros} package ${reference.package}`,
        nearPackage(reference, context) ??
          'add its repository with `catalog add <url>`, or list it under dependencies',
      );
    }
  },
};

export const missingDependency: Rule = {
  name: 'missing-dependency',
  severity: 'warning',
  purpose: 'A dependency whose types or nodes are used is in the catalog, so that they can be checked.',
  checkEntry(context, report) {
    const declared = absentPackages(context).filter((each) => own(context.entry.dependencies, each.package));
    for (const [pkg, [first]] of groupBy(declared, (reference) => reference.package)) {
      report(
        first.path,
        `${pkg} is not in the catalog, so ${first.written} cannot be checked`,
        nearPackage(first, context) ?? 'add its repository with `catalog add <url>`',
      );
    }
    const generated = typeReferences(context.entry).filter((reference) => mayBeGenerated(reference, context));
    for (const [type, [first]] of groupBy(generated, (reference) => reference.type)) {
      const sources = absentFrom(context.catalog, context.entry).join(', ');
      report(
        first.path,
        `${type} has no file, so it cannot be checked`,
        `the build may take it from a dependency that is not in the catalog: ${sources}`,
      );
    }
  },
};

/** A package's build can turn the files of another into types of its own, which reading its source cannot show. */
function mayBeGenerated(reference: TypeReference, context: EntryContext): boolean {
  const { entry, catalog } = context;
  if (
    !isFromSource(entry) ||
    !reference.type.startsWith(`${entry.name}/`) ||
    findType(reference.type, entry, catalog)
  )
    return false;
  return absentFrom(catalog, entry).length > 0 && !nearType(reference, context);
}

export const unknownType: Rule = {
  name: 'unknown-type',
  severity: 'error',
  purpose: "A field's or port's type exists, and is of the kind that the place needs.",
  checkEntry(context, report) {
    const { entry, catalog } = context;
    for (const reference of typeReferences(entry).filter(({ type }) => !isUnknown(type))) {
      const { type, kind, path } = reference;
      const name = parseTypeName(type);
      const found = findType(type, entry, catalog);
      if (!name) {
        report(path, `${type} is not a type`, nearType(reference, context) ?? `write package/${kind}/Name`);
      } else if ((found ?? name).kind !== kind) {
        const hint = nearType(reference, context) ?? `write package/${kind}/Name`;
        report(
          path,
          `${type} is not ${kind === 'action' ? 'an' : 'a'} ${TYPE_KINDS[kind].noun}, which is needed here`,
          hint,
        );
      } else if (
        !found &&
        entriesFor(name.package, entry, catalog).length > 0 &&
        !mayBeGenerated(reference, context)
      ) {
        report(
          path,
          `${name.package} has no ${TYPE_KINDS[kind].noun} ${name.name}`,
          nearType(reference, context) ?? `\`catalog show ${name.package}\` lists its types`,
        );
      }
    }
  },
};

const PRIMITIVE_ALIASES: Record<string, string> = {
  double: 'float64',
  float: 'float32',
  int: 'int32',
  boolean: 'bool',
  str: 'string',
};

/** A primitive with a near name, then a near type of the same package, then that very name in another. */
function nearType({ type, kind, path }: TypeReference, { entry, catalog }: EntryContext): string | undefined {
  const steps = type.split(/[/.]|::/);
  const [pkg = '', name = ''] = [steps.length > 1 ? steps[0] : entry.name, steps.at(-1)];
  if (path.includes('fields') && /^[a-z]/.test(name)) {
    const primitive = own(PRIMITIVE_ALIASES, name) ?? nearest(name, PRIMITIVES[entry.ros]);
    if (primitive) return `did you mean ${primitive}?`;
  }
  const namesIn = (each: string): string[] =>
    current(entriesFor(each, entry, catalog), 'types')
      .flatMap(typesOf)
      .filter((other) => other.kind === kind)
      .map((other) => other.name);
  const siblings = namesIn(pkg);
  const sibling = siblings.includes(name) ? name : nearest(name, siblings);
  const elsewhere = (): string | undefined =>
    [
      ...Object.keys(entry.dependencies ?? {}),
      ...packagesWith({ section: TYPE_KINDS[kind].section, name }, entry.ros, catalog),
    ].find((each) => namesIn(each).includes(name));
  const home = sibling ? pkg : elsewhere();
  return home && `did you mean ${home}/${kind}/${sibling ?? name}?`;
}
