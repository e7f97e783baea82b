// The part of saxen that the page uses. It ships no types.

declare module 'saxen' {
  type Attributes = Record<string, string>;

  export function decode(text: string): string;
  export class Parser {
    on(event: 'openTag', handle: (name: string, getAttributes: () => Attributes) => void): this;
    on(event: 'closeTag' | 'text', handle: (text: string) => void): this;
    /** Throws if the XML is not well formed. */
    parse(xml: string): void;
  }
}
