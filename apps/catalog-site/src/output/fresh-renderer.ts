import { stampOf } from '@roscatalog/registry';
import type { Renderer } from './renderer.ts';

/** Gives the renderer of the catalog as it is now. */
export function freshRenderer(load: () => Renderer): () => Renderer {
  let renderer = load();
  let stamp = stampOf(renderer.site.folders);
  return () => {
    const now = stampOf(renderer.site.folders);
    if (now !== stamp) [renderer, stamp] = [load(), now];
    return renderer;
  };
}
