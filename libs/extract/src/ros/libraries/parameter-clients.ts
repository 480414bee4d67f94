import { fieldCell, fieldOf, knownText } from '../../evaluate/inspect.ts';
import { bool } from '../../evaluate/values.ts';
import type { Library, Row } from '../library.ts';
import { read } from './ros2-parameters.ts';

const CLIENT = 'rclcpp.SyncParametersClient';

const isOwn: Row['when'] = ({ receiver }) => fieldOf(receiver, 'isOwn') !== undefined;

/** A client that is given no other node's name reads the parameters of its own node. */
export const parameterClients: Library = {
  ros: 2,
  language: 'cpp',
  rows: [
    {
      calls: CLIENT,
      takes: '...remote',
      gives({ receiver, args: { remote } }) {
        if (receiver?.kind === 'object' && (!remote || knownText(remote) === ''))
          fieldCell(receiver, 'isOwn').value = bool(true);
        return receiver;
      },
    },
    { calls: `${CLIENT}:get_parameter`, takes: 'name fallback', when: isOwn, does: read },
  ],
};
