export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/**
 * A glob as a regular expression. Flux and Argo CD use several dialects, which differ in whether `*` passes
 * a slash: `any` is what it may match.
 */
export function globSource(glob: string, any: '.' | '[^/]'): string {
  return glob.replace(/\*\*+\/|\*+|\[[!^]?\w[\w.-]*\]|\{[^{}]*\}|\\?./gs, (token) => {
    if (token.startsWith('**')) return token.endsWith('/') ? '(?:.*/)?' : '.*';
    if (token === '*' || token === '?') return token === '*' ? `${any}*` : any;
    if (token.length > 2 && token.startsWith('[')) return token.replace('!', '^');
    if (token.length > 2 && token.startsWith('{')) {
      const choices = token.slice(1, -1).split(',');
      return `(?:${choices.map((choice) => globSource(choice, any)).join('|')})`;
    }
    return escapePattern(token.slice(-1));
  });
}

export function matchesGlob(path: string, glob: string, any: '.' | '[^/]'): boolean {
  return new RegExp(`^${globSource(glob, any)}$`).test(path);
}

/** The path up to its first part with a wildcard. */
export function fixedPart(glob: string): string {
  const parts = glob.split('/');
  const first = parts.findIndex((part) => /[*?[{]/.test(part));
  return first < 0 ? glob : parts.slice(0, first).join('/') || '.';
}
