// The part of PDFKit that the page uses. @types/pdfkit would bring Node's globals into every module.

declare module 'pdfkit' {
  import type { Font } from 'fontkit';

  type Options = {
    size: number[];
    margin: number;
    font: string;
    pdfVersion: '1.4';
    info: Record<string, string>;
  };
  type TextOptions = { lineBreak: boolean; baseline: 'alphabetic'; features: string[] };

  export default class PDFDocument {
    constructor(options: Options);
    save(): this;
    restore(): this;
    scale(factor: number): this;
    translate(x: number, y: number): this;
    lineCap(cap: 'round'): this;
    lineJoin(join: 'round'): this;
    lineWidth(width: number): this;
    dash(lengths: number[]): this;
    fillColor(color: string, opacity: number): this;
    strokeColor(color: string, opacity: number): this;
    path(svgPathData: string): this;
    rect(x: number, y: number, width: number, height: number): this;
    clip(rule?: 'even-odd'): this;
    fill(): this;
    stroke(): this;
    fillAndStroke(): this;
    font(font: Font, size: number): this;
    text(text: string, x: number, y: number, options: TextOptions): this;
    end(): void;
  }
}

declare module 'pdfkit/output' {
  import type PDFDocument from 'pdfkit';

  export function toBlob(document: PDFDocument): Promise<Blob>;
}
