import { useEffect, useState } from 'react';

const ACTIVE = 'data-ai-agent-active';

/** The runtime marks a control only while it works on it, which is too brief to see. This lets the mark fade. */
export function useAfterglow(): void {
  useEffect(() => {
    const observer = new MutationObserver((changes) => {
      for (const { target } of changes) {
        const control = target as Element;
        const lit = { boxShadow: '0 0 0 6px color-mix(in srgb, var(--cx-color-accent) 45%, transparent)' };
        control.animate([lit, { ...lit, offset: 0.6 }, { boxShadow: '0 0 0 6px transparent' }], 1600);
        if (control.hasAttribute(ACTIVE)) control.scrollIntoView({ block: 'nearest' });
      }
    });
    observer.observe(document.body, { subtree: true, attributeFilter: [ACTIVE] });
    return () => observer.disconnect();
  }, []);
}

/** The app's open dialog, if it has one. All else is inert then, so the console has to go inside it. */
export function useAppDialog(): Element | undefined {
  const [dialog, setDialog] = useState<Element>();
  useEffect(() => {
    const look = () => setDialog([...document.querySelectorAll('dialog:modal:not([data-ai-hidden])')].pop());
    const observer = new MutationObserver(look);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['open'] });
    return () => observer.disconnect();
  }, []);
  return dialog;
}

export const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Resolves once the app has its data. */
export async function untilLoaded(): Promise<void> {
  while (document.querySelector('.console-app [data-ai-state=loading]')) await pause(50);
}
