import type { PageSubject } from '@roscatalog/models';
import { svg as quote } from '../quote/svg.ts';
import { SIZES, shortened, type Drawing } from './lay-out.ts';
import { patternsIn } from './sketch.ts';

type UrlOf = (subject: PageSubject | undefined) => string | undefined;

/** What goes inside an `<svg>`, without styles. A label is a link if `urlOf` has an address for it. */
export function shapesOf(drawing: Drawing, urlOf: UrlOf = () => undefined): string {
  return [
    ...patternsIn(drawing).map(
      (pattern) =>
        `<marker id="${pattern}-head" class="${pattern}" markerUnits="userSpaceOnUse" markerWidth="8" markerHeight="8" refX="8" refY="4" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>`,
    ),
    ...drawing.groups.map(
      ({ x, y, width, height }) =>
        `<rect class="process" x="${x}" y="${y}" width="${width}" height="${height}" rx="11"/>`,
    ),
    ...drawing.arrows.map(
      ({ from, to, pattern, path }) =>
        `<path class="${pattern}" d="${path}" data-ends="${from} ${to}" marker-end="url(#${pattern}-head)"/>`,
    ),
    // A dot tells a fork from a crossing.
    ...drawing.arrows.flatMap(({ pattern, forks }) =>
      forks.map(
        ({ x, y }) => `<circle class="${pattern}" cx="${Math.round(x)}" cy="${Math.round(y)}" r="3"/>`,
      ),
    ),
    ...drawing.boxes.map((box, position) => boxShape(box, position, urlOf)),
  ].join('');
}

function boxShape(box: Drawing['boxes'][number], position: number, urlOf: UrlOf): string {
  const { kind, labels, x, y, width, height, heading = '' } = box;
  const isNode = kind === 'node';
  const lines = labels.map(({ text, note, to }, line) => {
    const isPlugin = isNode && line > 0;
    const top = isPlugin
      ? 37 + line * SIZES.smallLine
      : isNode
        ? 20
        : 17 + line * SIZES.line + (heading ? SIZES.smallLine : 0);
    const content = [
      `<title>${quote(`${text} (${note})`)}</title>`,
      `<text ${isPlugin ? 'class="plugin" ' : ''}x="${width / 2}" y="${top}">${quote(shortened(text.slice(heading.length)))}</text>`,
      isNode && !isPlugin ? `<text class="of" x="${width / 2}" y="36">${quote(shortened(note))}</text>` : '',
    ].join('');
    const href = urlOf(to);
    return href ? `<a href="${quote(href)}">${content}</a>` : `<g>${content}</g>`;
  });
  if (heading) lines.unshift(`<text class="of" x="${width / 2}" y="16">${quote(shortened(heading))}</text>`);
  const classes = isNode && !labels[0]?.to ? 'node unresolved' : kind;
  return `<g class="${classes}" transform="translate(${x} ${y})" data-box="${position}"><rect width="${width}" height="${height}" rx="${isNode ? 7 : 13}"/>${lines.join('')}</g>`;
}
