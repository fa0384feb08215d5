/** Does what a browser's translator does to a page: each text node gives way to a `font` element. The words stay. */
export function translate() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    if (text.parentElement?.closest('font,textarea,script,style')) continue;
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
  }
}
