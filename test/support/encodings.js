const wide = (text) => Buffer.from(text, 'utf16le');
const crlf = (text) => text.replaceAll('\n', '\r\n');

/** The ways in which editors and shells save the same text. */
export const SAVED_AS = {
  plain: (text) => Buffer.from(text),
  BOM: (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => wide(`\ufeff${crlf(text)}`),
  'UTF-16BE': (text) => wide(`\ufeff${text}`).swap16(),
  'UTF-16 without a BOM': wide,
};
