/** Turns CSS transitions off, so that axe cannot see a colour that is between two themes. Returns what undoes it. */
export function stopTransitions() {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '*, ::before, ::after, ::backdrop { transition: none !important }';
  return () => style.remove();
}
