import { readMsg } from '@roscatalog/formats';
import {
  SAFE_NAMES,
  TYPE_KINDS,
  hasErrors,
  sectionsOf,
  startOf,
  typeKinds,
  type Finding,
  type NamedType,
  type TypeKind,
} from '@roscatalog/models';
import type { Files } from '../files.ts';
import { fileNameOf, relativeTo } from '../paths.ts';
import { builtTypes } from './built-types.ts';
import type { Package } from './find-packages.ts';

export function typeKindOf(path: string): TypeKind | undefined {
  return typeKinds.find((kind) => path.endsWith(`.${kind}`));
}

/** Gives each package its .msg, .srv and .action files. A broken one is reported and left out. */
export async function readTypes(files: Files, packages: readonly Package[]): Promise<Package[]> {
  const texts = await files.read([...new Set(packages.flatMap(({ paths }) => paths.filter(typeKindOf)))]);
  const builtBy = await builtTypes(
    files,
    packages.filter(({ paths }) => paths.some(typeKindOf)),
  );
  return packages.map((pkg) => {
    const isBuilt = builtBy(pkg);
    const types = new Map<string, NamedType>();
    for (const path of typeFilesOf(pkg).toSorted((a, b) => Number(!isBuilt(a)) - Number(!isBuilt(b)))) {
      const [kind, text, file] = [typeKindOf(path), texts.get(path), files.nameOf(path)];
      if (isBuilt(path) === false) {
        const hint = 'list it in CMakeLists.txt, or remove it';
        files.report([
          warning('skipped', file, 'the build does not list this file, so ROS makes no type of it', hint),
        ]);
        continue;
      }
      if (!kind)
        files.report([
          warning(
            'skipped',
            file,
            '.idl files are not read, so this type is left out',
            'describe it in a model file',
          ),
        ]);
      if (!kind || text === undefined) continue;

      const name = fileNameOf(path).slice(0, -kind.length - 1);
      const rival = types.get(`${kind}/${name}`);
      const { model, places, findings } = readMsg(text, file, kind, {
        package: pkg.model.name,
        ros: pkg.model.ros,
      });
      if (!SAFE_NAMES.type.test(name))
        findings.push({
          ...warning(
            'invalid-name',
            file,
            `"${name}" cannot name a type`,
            'rename the file, such as to RobotState.msg',
          ),
          severity: 'error',
        });
      if (rival)
        findings.push(
          warning(
            'defined-twice',
            file,
            `${name} is also defined in ${rival.definition.at ?? ''}; this one is left out`,
            'rename or remove one',
          ),
        );
      files.report(findings);
      if (rival || hasErrors(findings)) continue;
      types.set(`${kind}/${name}`, {
        package: pkg.model.name,
        kind,
        name,
        definition: { at: relativeTo(pkg.folder, path), ...model },
      });
      pkg.places.include(places, [TYPE_KINDS[kind].section, name]);
    }
    return { ...pkg, model: { ...pkg.model, ...sectionsOf([...types.values()]) } };
  });
}

/** A package for both versions of ROS may keep a set of types for each, in ros1 and ros2 folders. */
function typeFilesOf({ folder, paths, model }: Package): string[] {
  const candidates = paths.filter(
    (path) => typeKindOf(path) ?? /(^|\/)(msg|srv|action)\/[^/]+\.idl$/.test(relativeTo(folder, path)),
  );
  const isFor = (ros: number, path: string): boolean =>
    new RegExp(`(^|[/_])ros${ros}[/_]`).test(relativeTo(folder, path));
  return candidates.some((path) => isFor(model.ros, path))
    ? candidates.filter((path) => !isFor(3 - model.ros, path))
    : candidates;
}

function warning(rule: string, file: string, message: string, hint: string): Finding {
  return { rule, severity: 'warning', message, hint, at: startOf(file) };
}
