import { resolve, showSubject, type Catalog, type FoundSystem } from '@roscatalog/models';
import { svg as quote } from '../quote/svg.ts';
import { layOut } from './lay-out.ts';
import { shapesOf } from './shapes.ts';
import { sketchOf } from './sketch.ts';
import { STYLES } from './styles.ts';

/** A system at its default arguments, as an SVG that stands alone. Undefined if it is empty or too large. */
export async function drawSystemSvg(found: FoundSystem, catalog: Catalog): Promise<string | undefined> {
  const drawing = await layOut(sketchOf(resolve(found, new Map(), catalog), catalog, 'usual'));
  if (!drawing) return undefined;
  const { width, height } = drawing;
  const label = quote(`Graph of ${showSubject({ ...found, kind: 'system' })}`);
  return `<svg xmlns="http://www.w3.org/2000/svg" class="ros-graph" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" aria-label="${label}">
<style>${STYLES}</style>
<rect width="${width}" height="${height}" rx="8"/>
${shapesOf(drawing)}
</svg>
`;
}
