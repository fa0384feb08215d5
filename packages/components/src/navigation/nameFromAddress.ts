/** `/customers/42` gives `customers-42`, and `/` gives `home`. */
export function nameFromAddress(address: string): string {
  const words = address.replace(/^https?:/, '').match(/[^\s/?#&=.:]+/g);
  return words?.join('-') ?? 'home';
}
