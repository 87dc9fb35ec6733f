/** Gives the line that holds an offset. It keeps no index, which for a file of blank lines would be huge. */
export function lineFinder(text: string): (offset: number) => number {
  let [start, line] = [0, 1];
  return (offset) => {
    if (offset < start) [start, line] = [0, 1];
    for (let end = text.indexOf('\n', start); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
      start = end + 1;
      line++;
    }
    return line;
  };
}
