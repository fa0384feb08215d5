import { ActionButton } from '@cortexui/components';
import { CommandPalette } from '@cortexui/components/command-palette';
import { useState } from 'react';

/** The palette takes its commands from the contract. The button is for those who do not know the shortcut. */
export function PaletteButton() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <ActionButton
        aiHidden
        action="open-commands"
        variant="secondary"
        size="small"
        className="bo-commands"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={() => setOpen(true)}
      >
        Commands <kbd aria-hidden>Ctrl K</kbd>
      </ActionButton>
      <CommandPalette open={isOpen} onOpenChange={setOpen} />
    </>
  );
}
