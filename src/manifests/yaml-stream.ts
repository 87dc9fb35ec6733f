// Finds the documents in a YAML stream without parsing it. A marker at the start of a line is one wherever it stands.

/** Offsets in the stream. `content` is where the value begins, after any directives, marker and comments. */
export interface Span {
  start: number;
  content: number;
  end: number;
}

const MARKER = /(?<![^\n])(?:---|\.\.\.)(?![^ \t\n])/g;

/** The documents that are not empty. */
export function* documentSpans(text: string): Generator<Span> {
  let start = 0;
  let content = skipBlanks(text, 0);
  for (const { 0: marker, index } of text.matchAll(MARKER)) {
    // Directives such as %YAML belong to the document after them.
    const followsDirectives = marker === '---' && text[content] === '%' && !text.startsWith('---', start);
    if (!followsDirectives) {
      if (content < index) yield { start, content, end: index };
      start = marker === '---' ? index : index + marker.length;
    }
    content = skipBlanks(text, index + marker.length);
  }
  if (content < text.length) yield { start, content, end: text.length };
}

/** The first offset from `start` on that is in no comment and no white space. */
export function skipBlanks(text: string, start: number): number {
  let inComment = false;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (char === '\n') inComment = false;
    else if (char === '#') inComment = true;
    else if (!inComment && char !== ' ' && char !== '\t' && char !== '\ufeff') return at;
  }
  return text.length;
}
