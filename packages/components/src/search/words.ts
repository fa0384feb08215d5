/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN: Record<string, string> = { æ: 'ae', đ: 'd', ı: 'i', ł: 'l', ø: 'o', œ: 'oe', ß: 'ss', ς: 'σ' };

/** Text in lower case, without accents or apostrophes, so that "lodz" finds "Łódź" and "obrien" finds "O’Brien". */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?=\p{Diacritic})\p{M}|['’]/gu, '')
    .replace(/[æđıłøœßς]/g, (letter) => PLAIN[letter] ?? letter);

/** The folded words of a search. */
export const wordsOf = (search: string): string[] => fold(search).match(/\S+/g) ?? [];

/** Whether folded text contains every word. */
export const hasWords = (folded: string, words: readonly string[]): boolean =>
  words.every((word) => folded.includes(word));
