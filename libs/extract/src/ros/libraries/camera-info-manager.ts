import type { Library } from '../library.ts';

export const cameraInfoManager: Library = {
  rows: [
    {
      calls: 'camera_info_manager.CameraInfoManager',
      ports: [['serviceservers', 'set_camera_info', 'sensor_msgs/srv/SetCameraInfo']],
    },
  ],
};
