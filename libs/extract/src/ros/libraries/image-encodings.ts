import { text, type Value } from '../../evaluate/values.ts';
import type { Library } from '../library.ts';

const NAMES = 'RGB8 RGBA8 RGB16 RGBA16 BGR8 BGRA8 BGR16 BGRA16 MONO8 MONO16 YUV422 YUV422_YUY2'.split(' ');
const BAYER = ['RGGB', 'BGGR', 'GBRG', 'GRBG'].flatMap((order) => [`BAYER_${order}8`, `BAYER_${order}16`]);
const OPENCV = ['8U', '8S', '16U', '16S', '32S', '32F', '64F'].flatMap((depth) =>
  [1, 2, 3, 4].map((channels) => `${depth}C${channels}`),
);

const constant = (name: string, value: string): [string, () => Value] => [
  `sensor_msgs.image_encodings.${name}`,
  () => text(value),
];

/** Camera drivers use these as defaults. */
export const imageEncodings: Library = {
  language: 'cpp',
  rows: [],
  constants: Object.fromEntries([
    ...[...NAMES, ...BAYER].map((name) => constant(name, name.toLowerCase())),
    ...OPENCV.map((type) => constant(`TYPE_${type}`, type)),
  ]),
};
