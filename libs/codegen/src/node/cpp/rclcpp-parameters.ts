import { cpp } from '../../quote/cpp.ts';
import type { Part } from '../dialect.ts';
import { snakeCase } from '../identifiers.ts';
import { indent, when, type Lines } from '../lines.ts';
import { needsOwnCheck, typeConstantOf } from '../plan/plan-parameters.ts';
import type { PlannedNode, PlannedParameter } from '../plan/plan.ts';
import {
  block,
  checkAllowed,
  comments,
  includes,
  method,
  statement,
  typedDefault,
  valueType,
} from './syntax.ts';

export function rclcppParameters({ parameters }: PlannedNode): Part[] {
  const checked = parameters.filter(needsOwnCheck);
  return [
    checked.length > 0 ? checkChoices(checked) : {},
    ...parameters.map((parameter) => ({
      construct: parameter.isBuiltIn ? [] : declare(parameter),
      methods: [getter(parameter)],
    })),
  ];
}

function accessorOf(parameter: PlannedParameter): string {
  if (!parameter.kind) return 'get_parameter_value()';
  const type = typeConstantOf(parameter).toLowerCase();
  return `as_${type === 'integer' ? 'int' : type}()`;
}

function getter(parameter: PlannedParameter): Lines {
  const type = parameter.kind ? valueType(parameter, 'int64_t') : 'rclcpp::ParameterValue';
  return [
    ...comments(parameter.description),
    ...method(`${type} ${parameter.member}() const`, [
      `return get_parameter(${cpp(parameter.name)}).${accessorOf(parameter)};`,
    ]),
  ];
}

function describeRange({ kind, range }: PlannedParameter): Lines {
  if (!range) return [];
  const [type, number] = kind === 'Integer' ? ['IntegerRange', 'int64_t'] : ['FloatingPointRange', 'double'];
  const { min, max, step } = range;
  return [
    `rcl_interfaces::msg::${type} range;`,
    `range.from_value = ${min === undefined ? `std::numeric_limits<${number}>::lowest()` : cpp(min)};`,
    `range.to_value = ${max === undefined ? `std::numeric_limits<${number}>::max()` : cpp(max)};`,
    ...(step === undefined ? [] : [`range.step = ${cpp(step)};`]),
    `descriptor.${snakeCase(type)}.push_back(range);`,
  ];
}

function declare(parameter: PlannedParameter): Lines {
  const { name, kind, description, choices } = parameter;
  const facts = [
    ...when(description, `descriptor.description = ${cpp(description)};`),
    ...when(choices.length > 0, `descriptor.additional_constraints = ${cpp(`One of ${parameter.allowed}`)};`),
    ...when(parameter.isReadOnly, 'descriptor.read_only = true;'),
    ...when(!kind, 'descriptor.dynamic_typing = true;'),
    ...describeRange(parameter),
  ];
  const args = (value: string): string[] => [cpp(name), value, ...when(facts.length > 0, 'descriptor')];
  const unset = kind ? `rclcpp::PARAMETER_${typeConstantOf(parameter)}` : 'rclcpp::ParameterValue()';
  const declaration =
    parameter.default === undefined
      ? statement('declare_parameter', ...args(unset))
      : statement(
          `declare_parameter<${valueType(parameter, 'int64_t')}>`,
          ...args(typedDefault(parameter, 'int64_t')),
        );
  if (facts.length === 0) return declaration;
  return [
    '{',
    ...indent(['rcl_interfaces::msg::ParameterDescriptor descriptor;', ...facts, ...declaration], 2),
    '}',
  ];
}

function checkChoices(parameters: PlannedParameter[]): Part {
  const result = 'rcl_interfaces::msg::SetParametersResult';
  const checks = parameters.flatMap((parameter) =>
    block(
      `if (parameter.get_name() == ${cpp(parameter.name)} && parameter.get_type() == rclcpp::PARAMETER_${typeConstantOf(parameter)})`,
      `const auto & value = parameter.${accessorOf(parameter)};`,
      ...checkAllowed(parameter, 'value', [
        `result.reason = ${cpp(`${parameter.name} allows only ${parameter.allowed}`)};`,
      ]),
    ),
  );
  return {
    imports: includes('rcl_interfaces/msg/set_parameters_result.hpp'),
    construct: ['choices_handle_ = add_on_set_parameters_callback(&check_choices);'],
    fields: ['rclcpp::node_interfaces::OnSetParametersCallbackHandle::SharedPtr choices_handle_;'],
    internals: [
      method(`static ${result} check_choices(const std::vector<rclcpp::Parameter> & parameters)`, [
        `${result} result;`,
        ...block('for (const auto & parameter : parameters)', ...checks),
        'result.successful = result.reason.empty();',
        'return result;',
      ]),
    ],
  };
}
