import { rounded } from './canvas.js';
import { heightOf, POINTS_PER_MM, widthOf, type Figure, type Mark } from './scene.js';
import { escapeMarkup } from './text.js';

export const DASH = 2;

function tag(
  name: string,
  attributes: Record<string, string | number | false | undefined>,
): string {
  const listed = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined || value === false) return [];
    return ` ${key}="${typeof value === 'number' ? rounded(value) : value}"`;
  });
  return `<${name}${listed.join('')}`;
}

function markup(mark: Mark): string {
  if (mark.kind === 'path') {
    const { d, fill = 'none', stroke, width, isDashed } = mark;
    return `${tag('path', { d, fill, stroke, 'stroke-width': width, 'stroke-dasharray': isDashed && DASH })}/>`;
  }
  if (mark.kind === 'image') {
    const { box, png } = mark;
    return `${tag('image', {
      ...{ x: box.left, y: box.top, width: widthOf(box), height: heightOf(box) },
      preserveAspectRatio: 'none',
      'xlink:href': `data:image/png;base64,${Buffer.from(png).toString('base64')}`,
    })}/>`;
  }
  const { x, y, size, anchor, isUpright, fill, text } = mark;
  return `${tag('text', {
    ...{ x, y, fill, 'font-size': size },
    'text-anchor': anchor !== 'start' && anchor,
    transform: isUpright && `rotate(-90 ${rounded(x)} ${rounded(y)})`,
  })}>${escapeMarkup(text)}</text>`;
}

/** Text stays text, so that it can be searched and edited. */
export function toSvg({ name, width, height, marks }: Figure): string {
  const opening = tag('svg', {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${rounded(width / POINTS_PER_MM)}mm`,
    height: `${rounded(height / POINTS_PER_MM)}mm`,
    viewBox: `0 0 ${rounded(width)} ${rounded(height)}`,
    role: 'img',
    'font-family': "'DejaVu Sans Condensed', Arial, Helvetica, sans-serif",
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    'fill-rule': 'evenodd',
  });
  return [
    `${opening}>`,
    `<title>${escapeMarkup(name)}</title>`,
    '<rect width="100%" height="100%" fill="#ffffff"/>',
    ...marks.map(markup),
    '</svg>\n',
  ].join('\n');
}
