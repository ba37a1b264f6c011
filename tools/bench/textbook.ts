/** The usual answer at its fastest: a stack of indices in a typed array. It checks no input. */
export function textbook(text: string): number {
  const open = new Int32Array(text.length + 1);
  let top = 0;
  let best = 0;
  open[0] = -1;
  for (let i = 0; i < text.length; i++) {
    if (text.charCodeAt(i) === 0x28) open[++top] = i;
    else if (top === 0) open[0] = i;
    else best = Math.max(best, i - (open[--top] ?? 0));
  }
  return best;
}
