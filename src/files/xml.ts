import XMLBuilder from 'fast-xml-builder';

const builder = new XMLBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  format: true,
  suppressBooleanAttributes: false,
});

/** Keys that start with @ are attributes, and `#text` is an element's text. The characters that XML cannot hold are left out. */
export const writeXml = (root: object): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${builder.build(root).replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')}`;
