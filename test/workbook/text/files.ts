/** A text's bytes. Node encodes only Unicode, so the older encodings are found by decoding every byte and pair. */
export function encode(text: string, label = 'utf-8'): Buffer {
  if (label === 'utf-8') return Buffer.from(text);
  if (label === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (label === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const decoder = new TextDecoder(label);
  const codes = new Map<string, number[]>();
  const note = (...code: number[]) => {
    const letter = decoder.decode(Uint8Array.from(code), { stream: true }) + decoder.decode();
    if (!codes.has(letter)) codes.set(letter, code);
  };
  for (let first = 0; first < 256; first++) note(first);
  for (let first = 129; first < 255 && [...text].some((letter) => !codes.has(letter)); first++) {
    for (let second = 64; second < 255; second++) note(first, second);
  }
  return Buffer.from([...text].flatMap((letter) => codes.get(letter)));
}

/** As Excel saves it: quoted only where it must be. */
export function csv(rows: readonly (readonly unknown[])[], separator = ','): string {
  const cell = (text: string) =>
    /["\n]/.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((row) => `${row.map((value) => cell(String(value ?? ''))).join(separator)}\r\n`).join('');
}

export function textFiles(files: Record<string, string | Uint8Array>) {
  return Object.entries(files).map(([name, content]) => ({
    name,
    bytes: typeof content === 'string' ? encode(content) : content,
  }));
}
