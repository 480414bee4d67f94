import type { Files } from './repositories.ts';

const repeat = (times: number, lineOf: (index: number) => string): string =>
  Array.from({ length: times }, (_, index) => lineOf(index)).join('\n');

/** Stands in where no clone is given: 40 packages, each with a node that is built on the one before it. */
export function madeUpRepository(): Files {
  return new Map(
    Array.from({ length: 40 }, (_, index) =>
      packageFiles(`part${index}`, `part${Math.max(0, index - 1)}`),
    ).flat(),
  );
}

function packageFiles(name: string, base: string): [string, string][] {
  const files = {
    'package.xml': `<package><name>${name}</name><version>1.0.0</version><buildtool_depend>ament_cmake</buildtool_depend></package>`,
    'CMakeLists.txt': `add_library(${name} src/stage.cpp)\nadd_executable(node src/main.cpp)`,
    [`include/${name}/stage.hpp`]: `#pragma once
      namespace ${name} {
      struct Stage {
        Stage(rclcpp::Node & node, const std::string & prefix);
        ${repeat(120, (n) => `double step${n}(const std::vector<double> & samples);`)}
      };
      }`,
    'src/stage.cpp': `#include "${name}/stage.hpp"
      namespace ${name} {
      Stage::Stage(rclcpp::Node & node, const std::string & prefix) {
        ${repeat(20, (n) => `node.declare_parameter(prefix + ".gain${n}", ${n}.5);`)}
        ${repeat(8, (n) => `node.create_subscription<std_msgs::msg::Float64>(prefix + "/in${n}", 1, [this](auto m) { step${n}(m->data); });`)}
      }
      ${repeat(
        120,
        (n) => `double Stage::step${n}(const std::vector<double> & samples) {
        double sum = 0;
        ${repeat(6, (k) => `for (auto sample : samples) if (sample > ${k}) sum += std::pow(sample - sum, ${k}) / samples.size();`)}
        return sum;
      }`,
      )}
      }`,
    'src/main.cpp': `#include "${name}/stage.hpp"
      #include "${base}/stage.hpp"
      int main() {
        rclcpp::Node node("${name}");
        ${name}::Stage own(node, "own");
        ${base}::Stage base(node, "base");
      }`,
  };
  return Object.entries(files).map(([path, text]) => [`${name}/${path}`, text]);
}
