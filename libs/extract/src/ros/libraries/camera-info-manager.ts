import { nodeTemplate } from '@roscatalog/models';
import { concat } from '../../evaluate/text.ts';
import { text } from '../../evaluate/values.ts';
import type { Library, Use } from '../library.ts';
import { makePort } from '../ports.ts';

const MANAGER = 'camera_info_manager.CameraInfoManager';
const TYPE = 'sensor_msgs/srv/SetCameraInfo';

/** The service is private since Iron. Later versions take its namespace as a third text. */
function serve(use: Use): undefined {
  const namespace = use.call.args.length > 3 ? use.call.args.at(-1) : undefined;
  const texts = use.call.args.filter((arg) => !use.process.handleOf(arg) && arg.kind !== 'object');
  const name =
    namespace?.kind === 'text' && texts.length > 2
      ? concat(namespace, text('/set_camera_info'))
      : {
          ...text('~/set_camera_info'),
          from: `${nodeTemplate('if', nodeTemplate('since', 'iron'), '~/')}set_camera_info`,
        };
  makePort({ ...use, args: { name } }, ['serviceservers', '{name}', TYPE]);
}

export const cameraInfoManager: Library[] = [
  { rows: [{ calls: MANAGER, ports: [['serviceservers', 'set_camera_info', TYPE]] }] },
  { ros: 2, language: 'cpp', rows: [{ calls: MANAGER, does: serve }] },
];
