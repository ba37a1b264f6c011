/** The usual answer, with a stack of indices: the yardstick for the shipped program. */
export function textbook(text: string): number {
  const open = [-1];
  let best = 0;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) === 0x28) {
      open.push(i);
      continue;
    }
    open.pop();

    if (open.length === 0) open.push(i);
    else best = Math.max(best, i - (open[open.length - 1] ?? 0));
  }
  return best;
}
