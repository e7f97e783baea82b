// Reads XML in one pass, without building a tree.

import { Parser, decode } from 'saxen';
import { checkLimit } from './limits.js';

/** Names have no namespace prefix, and `text` leaves out that of the children. */
type XmlElement = { name: string; attributes: Record<string, string>; text: string };
type Visitor = (element: XmlElement, parent?: XmlElement) => unknown;

/** Calls the visitor for an element's name when the element ends, and so after its children's. */
export function visitXml(xml: string, visitors: Record<string, Visitor>): void {
  const visitorsByName = new Map(Object.entries(visitors));
  const open: XmlElement[] = [];
  new Parser()
    .on('openTag', (tag, getAttributes) => {
      const element: XmlElement = { name: withoutPrefix(tag), attributes: {}, text: '' };
      const written = getAttributes();
      for (const name in written) element.attributes[withoutPrefix(name)] = decode(written[name]);
      checkLimit('depth', open.push(element));
    })
    .on('text', (text) => (open.at(-1)!.text += decode(text)))
    .on('closeTag', () => {
      const element = open.pop()!;
      visitorsByName.get(element.name)?.(element, open.at(-1));
    })
    .parse(xml);
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(':') + 1);
