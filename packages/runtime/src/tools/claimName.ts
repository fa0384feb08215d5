/**
 * A snake_case name that is not yet in `taken`, and that models' APIs accept. `kind` stands in for a text with no
 * Latin letter and no digit.
 */
export function claimName(text: string, kind: string, taken: Set<string>): string {
  const words = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const stem = words?.join('_').replace(/^\d/, '_$&').slice(0, 60) ?? kind;
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
  taken.add(name);
  return name;
}
