import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

export const HOSTILE =
  '@octocat #1 GH-2 owner/repo#3 deadbeef1 https://evil.example www.evil.example a@evil.example [x](y) ![i](y) <img src=x> <!-- ' +
  '</details> | \\| `tick` ``` **bold** _em_ ~~gone~~ :tada: $x$ &amp;\n\n# head\n::error::x';

/** Renders as GitHub does, and gives the tags and the text in which GitHub would look for mentions and links. */
export function render(markdown) {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return {
    html,
    tags: [...new Set(Array.from(html.matchAll(/<(\w+|!--)/g), (match) => match[1]))].sort(),
    liveText: html.replace(/<code>.*?<\/code>|<[^>]*>/gs, ' '),
    rows: Array.from(html.matchAll(/<tr>(.*?)<\/tr>/gs), ([, row]) =>
      Array.from(row.matchAll(/<t[dh]>(.*?)<\/t[dh]>/gs), (cell) => cell[1]),
    ),
  };
}

export const MEANS_SOMETHING = /[@#$]|GH-\d|:\w+:|\b[\da-f]{7,}\b|evil/;
