/** Puts markup on the page, and gives the element around it. */
export function mountHtml(html: string): HTMLElement {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = html;
  return root;
}
