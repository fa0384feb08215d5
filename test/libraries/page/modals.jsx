import { Dialog as BaseDialog } from '@base-ui/react/dialog';
import MuiDialog from '@mui/material/Dialog';
import { Modal as AntModal } from 'antd';
import { Dialog, DropdownMenu } from 'radix-ui';
import * as Aria from 'react-aria-components';

const cover = { position: 'fixed', inset: 0, background: '#0006' };
const panel = { position: 'fixed', inset: '10% 30% auto', padding: 24, background: 'Canvas' };

/** Each library's modal, open until it calls `close`. */
export const modals = {
  radix: ({ open, close, children }) => (
    <Dialog.Root open={open} onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay style={cover} />
        <Dialog.Content style={panel} aria-describedby={undefined}>
          <Dialog.Title>Edit</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  mui: ({ open, close, children }) => (
    <MuiDialog open={open} onClose={close} aria-labelledby="title" fullWidth>
      <h2 id="title">Edit</h2>
      {children}
    </MuiDialog>
  ),
  antd: ({ open, close, children }) => (
    <AntModal open={open} onCancel={close} title="Edit">
      {children}
    </AntModal>
  ),
  reactAria: ({ open, close, children }) => (
    <Aria.ModalOverlay isOpen={open} onOpenChange={close} isDismissable style={cover}>
      <Aria.Modal style={panel}>
        <Aria.Dialog aria-label="Edit">{children}</Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  ),
  baseUi: ({ open, close, children }) => (
    <BaseDialog.Root open={open} onOpenChange={close}>
      <BaseDialog.Portal>
        <BaseDialog.Popup style={panel} aria-label="Edit">
          {children}
        </BaseDialog.Popup>
      </BaseDialog.Portal>
    </BaseDialog.Root>
  ),
  radixMenu: ({ open, close, children }) => (
    <DropdownMenu.Root open={open} onOpenChange={close}>
      <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>{children}</DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  ),
};
