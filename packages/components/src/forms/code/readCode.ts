import { toLatinDigits } from '../controls/toLatinDigits.js';

/** What a code is made of, as a class of a regular expression. */
export const CHARACTERS = { digits: '[0-9]', alphanumeric: '[0-9A-Za-z]' };

export interface CodeShape {
  length: number;
  characters: keyof typeof CHARACTERS;
}

/** The characters of a text that a code may have. */
export function keepCharacters(text: string, { characters }: CodeShape): string {
  return (toLatinDigits(text).match(new RegExp(CHARACTERS[characters], 'g')) ?? []).join('');
}

/** Finds the one code in text such as `123 456` or "Your code is 123456, for 10 minutes". */
export function findCode(text: string, shape: CodeShape): string | undefined {
  const all = keepCharacters(text, shape);
  if (all.length <= shape.length) return all.length === shape.length ? all : undefined;
  const word = shape.characters === 'digits' ? /\d+(?:[\s-]\d+)*/g : /[0-9A-Za-z]+(?:-[0-9A-Za-z]+)*/g;
  const fitting = (toLatinDigits(text).match(word) ?? [])
    .map((each) => keepCharacters(each, shape))
    // Ignore ordinary words of the right length.
    .filter((each) => each.length === shape.length && !/^[A-Z]?[a-z]+$/.test(each));
  return new Set(fitting).size === 1 ? fitting[0] : undefined;
}
