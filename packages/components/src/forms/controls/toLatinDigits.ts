const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Writes the digits of any script as 0 to 9, and full-width letters and marks as plain ones. */
export function toLatinDigits(text: string): string {
  return text
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, (digit) => {
      // Unicode keeps each script's digits in a run that starts at zero.
      const code = digit.codePointAt(0) ?? 0;
      let zero = code;
      while (isDigit(zero - 1)) zero--;
      return String((code - zero) % 10);
    });
}
