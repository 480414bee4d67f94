import { expect, it } from 'vitest';
import { catalogOf } from '../catalog.ts';
import { typesOf } from '../types.ts';
import { bodyOf } from './derived-messages.ts';
import { typeHash } from './type-hash.ts';

const message = (fields) => ({ message: bodyOf(fields) });
const hashOf = (entry, ...others) => typeHash(typesOf(entry)[0], entry, catalogOf(others));

// The expected hashes are those that rosidl and genmsg give these types.
it.each([
  [
    { name: 'std_msgs', ros: 2, msgs: { Empty: message({}) } },
    'RIHS01_20b625256f32d5dbc0d04fee44f43c41e51c70d3502f84b4a08e7a9c26a96312',
  ],
  [
    { name: 'std_msgs', ros: 2, msgs: { Char: message({ data: 'char' }) } },
    'RIHS01_3ad2d04dd29ba19d04b16659afa3ccaedd691914b02a64e82e252f2fa6a586a9',
  ],
  [
    {
      name: 'std_msgs',
      ros: 2,
      msgs: { Header: message({ stamp: 'builtin_interfaces/msg/Time', frame_id: 'string' }) },
    },
    'RIHS01_f49fb3ae2cf070f793645ff749683ac6b06203e41c891e17701b1cb597ce6a01',
  ],
  [
    { name: 'shape_msgs', ros: 2, msgs: { Plane: message({ coef: 'float64[4]' }) } },
    'RIHS01_dfbfe8314689c850615d4a727af017e9aa86c10e369a606c8c851ef8f16c58c8',
  ],
  [
    {
      name: 'std_srvs',
      ros: 2,
      srvs: { Trigger: { request: {}, response: bodyOf({ success: 'bool', message: 'string' }) } },
    },
    'RIHS01_eeff2cd6fa5ad9d27cdf4dec64818317839b62f212a91e6b5304b634b2062c5f',
  ],
  [
    {
      name: 'example_interfaces',
      ros: 2,
      actions: {
        Fibonacci: {
          goal: bodyOf({ order: 'int32' }),
          result: bodyOf({ sequence: 'int32[]' }),
          feedback: bodyOf({ sequence: 'int32[]' }),
        },
      },
    },
    'RIHS01_9508051da1ea4658de144b09bd0690ff3de52104683d847aed764d2915906f51',
  ],
  [
    {
      name: 'std_msgs',
      ros: 1,
      msgs: { Header: message({ seq: 'uint32', stamp: 'time', frame_id: 'string' }) },
    },
    '2176decaecbce78abc3b96ef049fabed',
  ],
  [
    {
      name: 'geometry_msgs',
      ros: 1,
      msgs: {
        Polygon: message({ points: 'geometry_msgs/msg/Point32[]' }),
        Point32: message({ x: 'float32', y: 'float32', z: 'float32' }),
      },
    },
    'cd60a26494a087f577976f0329fa120e',
  ],
])('type %# has the hash that ROS gives it', (entry, hash) => {
  expect(hashOf(entry)).toBe(hash);
});

it.each([1, 2])('a ROS %d type has no hash if it needs a missing type, or itself', (ros) => {
  expect(hashOf({ name: 'a', ros, msgs: { A: message({ b: 'b/msg/B' }) } })).toBeUndefined();
  expect(hashOf({ name: 'a', ros, msgs: { A: message({ next: 'a/msg/A[]' }) } })).toBeUndefined();
});
