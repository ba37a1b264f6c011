const READABLE = 60;

/** A string in quotes. A long one has its repeats folded: "("×300 ++ ")"×300. */
export function compact(text: string): string {
  if (text.length <= READABLE) return `"${text}"`;
  const parts: string[] = [];
  let at = 0;
  while (at < text.length && parts.join(" ++ ").length < READABLE) {
    const { unit, times } = repeatAt(text, at);
    let end = at + unit.length * times;
    if (times === 1)
      while (end < Math.min(text.length, at + 24) && repeatAt(text, end).times === 1) end++;
    parts.push(times === 1 ? `"${text.slice(at, end)}"` : `"${unit}"×${times}`);
    at = end;
  }
  return parts.join(" ++ ") + (at < text.length ? ` ++ … (${text.length - at} more)` : "");
}

/** The short unit that repeats at least 8 times from `at`, or else the one character there. */
function repeatAt(text: string, at: number): { unit: string; times: number } {
  for (const width of [1, 2, 3, 4]) {
    const unit = text.slice(at, at + width);
    let times = 1;
    while (text.startsWith(unit, at + times * unit.length)) times++;
    if (times >= 8) return { unit, times };
  }
  return { unit: text.charAt(at), times: 1 };
}
