import { dictionaryOf } from '../../evaluate/collections.ts';
import { basicType, text, type Value } from '../../evaluate/values.ts';
import { declare } from '../../ros/libraries/ros2-parameters.ts';
import type { Framework } from '../framework.ts';
import { nodeOf } from '../row-helpers.ts';
import { ownManager } from './own-manager.ts';

const CONTROLLERS =
  'controller_interface::ControllerInterface controller_interface::ChainableControllerInterface';
const HARDWARE = 'System Actuator Sensor'.replace(/\w+/g, 'hardware_interface::$&Interface');

const methodOf = (classes: string, method: string): string =>
  classes.replaceAll('::', '.').replace(/\S+/g, `$&:${method}`);

const noParameters = (): Value => ({ ...dictionaryOf([]), itemType: basicType('text'), isSoft: true });

export const ros2Control: Framework = {
  ros: 2,
  kinds: [
    {
      bases: `${CONTROLLERS} controller_interface::ControllerInterfaceBase`,
      calls: 'init? on_init on_configure on_activate',
      prefix: '',
      isNode: true,
      // Spawners and the manager's `type` parameters say which.
      loads: [{ class: '*' }],
    },
    {
      bases: `${HARDWARE} gazebo_ros2_control::GazeboSystemInterface gz_ros2_control::GazeboSimSystemInterface
        ign_ros2_control::IgnitionSystemInterface`,
      calls: 'initSim on_init configure? on_configure start? on_activate',
      prefix: '',
      isNode: true,
      isHardware: true,
    },
    { bases: 'transmission_interface::TransmissionLoader', calls: '', prefix: '', isHardware: true },
    { bases: 'joint_limits::JointLimiterInterface', calls: 'init configure', prefix: '', isHardware: true },
    // Its strings are the robot's description and the namespace of its parameters. In Humble it has one: a link.
    { bases: 'kinematics_interface::KinematicsInterface', calls: 'initialize', names: ['*', '$(instance)'] },
  ],
  baseClasses: [
    {
      classes: 'forward_command_controller::ForwardControllersBase',
      methods: {
        on_init: { calls: 'declare_parameters' },
        on_configure: {
          ports: [['subscribers', '~/commands', 'std_msgs/msg/Float64MultiArray']],
          calls: 'read_parameters',
        },
      },
    },
  ],
  libraries: [
    {
      // Even beside its own code, a controller is read as the node that it is.
      rows: [
        { calls: methodOf(CONTROLLERS, 'get_node'), gives: nodeOf },
        {
          calls: methodOf(CONTROLLERS, 'auto_declare'),
          takes: 'name value',
          does: (use) => declare(use, use.args),
        },
      ],
    },
    {
      isStandIn: true,
      constants: Object.fromEntries(
        ['position', 'velocity', 'acceleration', 'effort'].map((name) => [
          `HW_IF_${name.toUpperCase()}`,
          () => text(name),
        ]),
      ),
      // The URDF is taken to give none, as parameters are taken to have their defaults.
      attribute: (_, name) => (name === 'hardware_parameters' ? noParameters() : undefined),
      rows: [
        { calls: methodOf(HARDWARE, 'get_node'), gives: nodeOf },
        ownManager,
        {
          // pal_statistics' macro, through which the manager publishes its introspection.
          calls: 'INITIALIZE_REGISTRY',
          takes: 'node name',
          ports: [
            ['publishers', '{name}/full', 'pal_statistics_msgs/msg/Statistics'],
            ['publishers', '{name}/names', 'pal_statistics_msgs/msg/StatisticsNames'],
            ['publishers', '{name}/values', 'pal_statistics_msgs/msg/StatisticsValues'],
          ],
        },
      ],
    },
  ],
};
