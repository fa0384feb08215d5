export const formats = /* @__PURE__ */ new Map<string, unknown>();

/** An `Intl` formatter, made once: a table would otherwise make one for every cell. */
export function getFormat<Format, Options>(
  Maker: new (locale: string | undefined, options: Options) => Format,
  locale: string | undefined,
  options: Options,
): Format {
  const key = JSON.stringify([Maker.name, locale, options]);
  if (!formats.has(key)) formats.set(key, new Maker(locale, options));
  return formats.get(key) as Format;
}
