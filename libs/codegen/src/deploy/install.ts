import { SAFE_NAMES } from '@roscatalog/models';
import { provenanceOf, type GeneratedFile, type Generator } from '../generator.ts';
import { planPackage, type PlannedPackage } from '../package/plan-package.ts';
import { shell } from '../quote/shell.ts';
import { findSources, type Source } from './find-sources.ts';

export const install: Generator = {
  purpose: 'a script that fetches the pinned sources of the systems, and runs rosdep and colcon',
  startsSystem: true,
  generate(subject, context) {
    const planned = planPackage(subject, context);
    return planned ? [writeInstall(planned, findSources(planned, context), provenanceOf(subject))] : [];
  },
};

const FETCH = `
# Usage: fetch FOLDER URL REVISION
fetch() {
  local folder="src/$1"
  if [ ! -d "$folder/.git" ]; then
    git init --quiet "$folder"
    git -C "$folder" remote add -- origin "$2"
  fi
  if git -C "$folder" fetch --quiet --depth 1 -- "$2" "$3" 2> /dev/null; then
    git -C "$folder" checkout --quiet --detach FETCH_HEAD
  else
    # Not every server hands out a commit by its id.
    git -C "$folder" fetch --quiet --tags --depth 2147483647 -- "$2" '+refs/heads/*:refs/remotes/origin/*'
    git -C "$folder" switch --quiet --detach -- "$3"
  fi
  git -C "$folder" submodule --quiet update --init --recursive
}
`;

const IS_RELEASED = `
is_released() {
  rosdep resolve "$@" > /dev/null 2>&1
}
`;

export function writeInstall(
  { name, launched }: PlannedPackage,
  sources: Source[],
  provenance: string,
): GeneratedFile {
  const fetch = ({ folder, url, revision }: Source): string =>
    `fetch ${[folder, url, revision].map(shell).join(' ')}`;
  const pinned = sources.filter(({ isLaunched }) => isLaunched);
  const optional = sources
    .filter(({ isLaunched }) => !isLaunched)
    .map(
      (source) =>
        `is_released ${source.packages.filter((each) => SAFE_NAMES.package.test(each)).join(' ')} || ${fetch(source)}`,
    );
  const paragraph = (comment: string, lines: string[]): string =>
    lines.length > 0 ? `\n# ${comment}\n${lines.join('\n')}\n` : '';
  const wanted = [...new Set([name, ...launched, ...pinned.flatMap(({ packages }) => packages.slice(0, 1))])];
  const content = `#!/usr/bin/env bash
# ${provenance}
# Usage, with ROS sourced: install.sh [WORKSPACE]
set -euo pipefail
${sources.length > 0 ? FETCH : ''}${optional.length > 0 ? IS_RELEASED : ''}
here=$(cd "$(dirname "$0")" && pwd)
workspace=\${1:-$HOME/${name}_ws}
mkdir -p "$workspace/src"
cd "$workspace"
${paragraph('What is launched, at the commits that were checked.', pinned.map(fetch))}${paragraph('What that depends on, unless it has a binary release.', optional)}
# The generated package is built too, if this script lies in it.
bases=(src)
if [ -f "$here/package.xml" ]; then bases+=("$here"); fi

present=$(colcon list --base-paths "\${bases[@]}" --names-only)
built=()
released=()
for package in ${wanted.join(' ')}; do
  if grep -qxF "$package" <<< "$present"; then
    built+=("$package")
  elif [ "$package" != ${name} ]; then
    released+=("$package")
  fi
done

# rosdep takes its keys from a manifest, so it gets one for the packages that have no source here.
manifest=$(mktemp -d)
trap 'rm -r "$manifest"' EXIT
{
  echo '<package format="3"><name>${name}_needs</name><version>0.0.0</version><description>-</description>'
  echo '<maintainer email="todo@example.com">TODO</maintainer><license>TODO</license>'
  for package in "\${released[@]}"; do echo "<exec_depend>$package</exec_depend>"; done
  echo '</package>'
} > "$manifest/package.xml"

paths=()
if [ \${#built[@]} -gt 0 ]; then
  mapfile -t paths < <(colcon list --base-paths "\${bases[@]}" --packages-up-to "\${built[@]}" --paths-only)
fi
rosdep install --from-paths "$manifest" "\${paths[@]}" --ignore-src --default-yes
if [ \${#built[@]} -gt 0 ]; then
  colcon build --base-paths "\${bases[@]}" --packages-up-to "\${built[@]}"
  echo "Built. To use it: source $PWD/install/setup.bash"
fi
`;
  return { path: 'install.sh', content, isExecutable: true };
}
