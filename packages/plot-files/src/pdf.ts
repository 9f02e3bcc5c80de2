import { DASH, type Figure, type Mark } from '@thalweg/plots';
import PDFDocument from 'pdfkit';
import { fontBytes } from './font.js';

const SHARE_BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };

function draw(page: PDFKit.PDFDocument, mark: Mark): void {
  if (mark.kind === 'image') {
    const { left, top, right, bottom } = mark.box;
    page.image(Buffer.from(mark.png), left, top, { width: right - left, height: bottom - top });
  } else if (mark.kind === 'text') {
    const { text, x, y, size, anchor, isUpright, fill } = mark;
    if (isUpright) page.rotate(-90, { origin: [x, y] });
    const start =
      x -
      SHARE_BEFORE_ANCHOR[anchor] *
        page.fontSize(size).widthOfString(text, { features: LIGATURES_OFF });
    page
      .fillColor(fill)
      .text(text, start, y, { baseline: 'alphabetic', lineBreak: false, features: LIGATURES_OFF });
  } else {
    const { d, fill, stroke, width = 1, isDashed } = mark;
    if (isDashed) page.dash(DASH, { space: DASH });
    if (fill) page.fillColor(fill);
    if (stroke) page.strokeColor(stroke).lineWidth(width);
    page.path(d);
    if (fill && stroke) page.fillAndStroke('even-odd');
    else if (fill) page.fill('even-odd');
    else page.stroke();
  }
}

/** So that a search for "fitted" finds it. fontkit takes this form too, which pdfkit's types omit. */
const LIGATURES_OFF = { liga: false } as unknown as PDFKit.Mixins.OpenTypeFeatures[];

/** With its font embedded, and no date, so that equal figures are equal files. */
export async function toPdf({ name, width, height, marks }: Figure): Promise<Buffer> {
  const page = new PDFDocument({
    size: [width, height],
    margin: 0,
    font: '',
    info: { Title: name, Creator: 'Thalweg', CreationDate: new Date(0) },
  });
  page.font(fontBytes()).lineCap('round').lineJoin('round');
  for (const mark of marks) {
    page.save();
    draw(page, mark);
    page.restore();
  }
  page.end();
  const chunks: Buffer[] = [];
  for await (const chunk of page) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
