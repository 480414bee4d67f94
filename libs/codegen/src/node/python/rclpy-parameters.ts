import { python } from '../../quote/python.ts';
import type { Part } from '../dialect.ts';
import { snakeCase } from '../identifiers.ts';
import { indent, when, type Lines } from '../lines.ts';
import { needsOwnCheck, typeConstantOf } from '../plan/plan-parameters.ts';
import type { PlannedNode, PlannedParameter } from '../plan/plan.ts';
import { block, getter, isRefused, method, statement } from './syntax.ts';

const [INTERFACES, PARAMETER] = ['import rcl_interfaces.msg', 'from rclpy.parameter import Parameter'];

export function rclpyParameters({ parameters }: PlannedNode): Part[] {
  const checked = parameters.filter(needsOwnCheck);
  return [
    checked.length > 0 ? checkChoices(checked) : {},
    ...parameters.map((parameter) => ({
      ...(parameter.isBuiltIn ? {} : declare(parameter)),
      methods: [getter(parameter, `self.get_parameter(${python(parameter.name)}).value`)],
    })),
  ];
}

function describeRange({ kind, range }: PlannedParameter): Lines {
  if (!range) return [];
  const [type, lowest, highest] =
    kind === 'Integer'
      ? ['IntegerRange', '-sys.maxsize - 1', 'sys.maxsize']
      : ['FloatingPointRange', '-sys.float_info.max', 'sys.float_info.max'];
  const { min, max, step } = range;
  const bounds = [
    `from_value=${min === undefined ? lowest : python(min)}`,
    `to_value=${max === undefined ? highest : python(max)}`,
    ...(step === undefined ? [] : [`step=${python(step)}`]),
  ];
  return [`${snakeCase(type)}=[rcl_interfaces.msg.${type}(${bounds.join(', ')})]`];
}

function declare(parameter: PlannedParameter): Part {
  const { name, kind, description, choices, range, default: value } = parameter;
  const type = `Parameter.Type.${typeConstantOf(parameter)}`;
  // rclpy takes the type from the default, and an empty list for one of bytes.
  const isEmpty = Array.isArray(value) && value.length === 0 && kind !== 'Byte';
  const facts = [
    ...when(description, `description=${python(description)}`),
    ...when(choices.length > 0, `additional_constraints=${python(`One of ${parameter.allowed}`)}`),
    ...when(parameter.isReadOnly, 'read_only=True'),
    ...when(isEmpty, `type=${type}.value`),
    ...when(!kind || isEmpty, 'dynamic_typing=True'),
    ...describeRange(parameter),
  ];
  const literal = (given: NonNullable<typeof value>): string =>
    kind === 'Byte' ? `[bytes([byte]) for byte in ${python(given)}]` : python(given);
  const args = [python(name), value === undefined ? (kind ? type : 'None') : literal(value)];
  return {
    imports: [
      ...when(facts.length > 0, INTERFACES),
      ...when(isEmpty || (kind && value === undefined), PARAMETER),
      ...when(range && (range.min === undefined || range.max === undefined), 'import sys'),
    ],
    construct:
      facts.length === 0
        ? statement('self.declare_parameter', ...args)
        : [
            `self.declare_parameter(${args.join(', ')}, rcl_interfaces.msg.ParameterDescriptor(`,
            ...indent(
              facts.map((fact) => `${fact},`),
              4,
            ),
            '))',
          ],
  };
}

function checkChoices(parameters: PlannedParameter[]): Part {
  const result = 'return rcl_interfaces.msg.SetParametersResult';
  const checks = parameters.flatMap((parameter) =>
    block(
      `if parameter.name == ${python(parameter.name)} and parameter.type_ == Parameter.Type.${typeConstantOf(parameter)}`,
      ...block(
        `if ${isRefused(parameter, 'parameter.value')}`,
        ...statement(
          result,
          'successful=False',
          `reason=${python(`${parameter.name} allows only ${parameter.allowed}`)}`,
        ),
      ),
    ),
  );
  return {
    imports: [INTERFACES, PARAMETER],
    construct: ['self.add_on_set_parameters_callback(self._check_choices)'],
    internals: [
      method(
        '_check_choices',
        ['parameters'],
        [...block('for parameter in parameters', ...checks), `${result}(successful=True)`],
      ),
    ],
  };
}
