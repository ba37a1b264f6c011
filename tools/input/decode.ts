import { StringDecoder } from "node:string_decoder";
import { isReadable } from "./clean.ts";

interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

/** Bytes to text, as UTF-8 or UTF-16. A character may be split between chunks. */
export async function* decode(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<string> {
  let start = Buffer.alloc(0);
  let decoder: Decoder | undefined;
  for await (const chunk of chunks) {
    if (decoder) {
      yield decoder.write(chunk);
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < 2) continue;
    decoder = decoderFor(start);
    yield decoder.write(start);
  }
  yield decoder ? decoder.end() : start.toString("utf8");
}

/**
 * The first two bytes decide. It is UTF-16 if, read that way, they are a byte-order mark, another
 * character that the reader takes, or ASCII; unless they are printable ASCII as they stand.
 */
function decoderFor(start: Buffer): Decoder {
  const units = { "utf-16le": start.readUInt16LE(), "utf-16be": start.readUInt16BE() };
  const [encoding] =
    Object.entries(units).find(([, unit]) => isReadable(String.fromCharCode(unit))) ??
    Object.entries(units).find(([, unit]) => unit < 0x80) ??
    [];
  if (!encoding || /^[ -~]{2}/.test(start.toString("latin1", 0, 2)))
    return new StringDecoder("utf8");
  const decoder = new TextDecoder(encoding);
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}
