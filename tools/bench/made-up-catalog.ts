import { Double, FORMAT, type Entry } from '@roscatalog/models';
import { editStore, storeReadings } from '@roscatalog/registry';

const DISTROS = ['humble', 'jazzy'];

/** Each package is in two distros, and five share a repository. */
export function writeCatalog(folder: string, size: number, types: number): void {
  for (const [major, distro] of DISTROS.entries()) {
    const repositories = Array.from({ length: size / DISTROS.length / 5 }, (_, index) => {
      const [url, commit] = [`https://example.org/parts${index}.git`, `${major}${index}`.padStart(40, 'a')];
      const entries = [0, 1, 2, 3, 4].map((each) => ({
        ...madeUpEntry(index * 5 + each, `${major + 1}.0.0`, types),
        fromGitRepo: `${url}:${distro}`,
        commit,
      }));
      return { source: { url, ref: distro }, url, ref: distro, commit, packages: entries, faults: [] };
    });
    editStore(folder, (store) =>
      storeReadings(
        store,
        repositories.flatMap(({ packages }) => packages),
        repositories,
        true,
      ),
    );
  }
}

/** Types that nest another package's, a node, and a system that connects it to that package's. Every tenth has a warning. */
function madeUpEntry(index: number, version: string, types: number): Entry {
  const [name, base] = [`part${index}`, `part${index >> 1}`];
  const several = <Item>(length: number, itemOf: (each: number) => [string, Item]): Record<string, Item> =>
    Object.fromEntries(Array.from({ length }, (_, each) => itemOf(each)));
  const fields = ['x', 'y', 'z', 'speed', 'heading'].map((field) => ({ name: field, type: 'float64' }));
  const nested = { name: 'base', type: index === 0 ? 'std_msgs/msg/Header' : `${base}/msg/State0` };
  const isLacking = index % 10 === 9;
  return {
    format: FORMAT,
    name,
    version,
    ros: 2,
    buildType: 'ament_cmake',
    dependencies: {
      rclcpp: '*',
      std_msgs: '*',
      ...(index > 0 && { [base]: '*' }),
      ...(isLacking && { [`vendor${index}`]: '*' }),
    },
    msgs: several(types, (each) => [`State${each}`, { message: { fields: [nested, ...fields] } }]),
    artifacts: {
      node: {
        node: name,
        publishers: several(4, (each) => [
          `${name}/state${each}`,
          { type: `${name}/msg/State${each % types}` },
        ]),
        subscribers: {
          input: { type: `${base}/msg/State0` },
          ...(isLacking && { [`${name}/extra`]: { type: `vendor${index}/msg/Extra` } }),
        },
        parameters: several(12, (each) => [`gain${each}`, { type: 'Double', default: new Double(each) }]),
      },
    },
    systems: {
      pair: {
        nodes: {
          first: { from: `${base}.node`, name: 'first' },
          second: { from: `${name}.node`, name: 'second' },
        },
        connections: [{ from: `first/${base}/state0`, to: 'second/input' }],
      },
    },
  };
}
