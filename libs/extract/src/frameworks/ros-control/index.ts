import type { Framework } from '../framework.ts';

/** ROS 1's ros_control. A controller's topics and parameters are in a namespace of its name. */
export const rosControl: Framework = {
  ros: 1,
  kinds: [
    {
      bases: `controller_interface::ControllerBase controller_interface::Controller
        controller_interface::MultiInterfaceController`,
      calls: 'init/2 init/3 starting',
      handles: ['', '$(instance)'],
      loads: [{ class: '*' }],
    },
    { bases: 'hardware_interface::RobotHW', calls: 'init/2', handles: ['', '$(instance)'] },
    { bases: 'transmission_interface::TransmissionLoader', calls: '', isHardware: true },
  ],
};
