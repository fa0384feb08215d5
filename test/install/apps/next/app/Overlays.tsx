import {
  ConfirmButton,
  ConfirmDialog,
  Menu,
  MenuItem,
  MenuLink,
  MenuSeparator,
  Modal,
} from '@cortexui/components';

export function Overlays() {
  return (
    <>
      <ConfirmButton action="cancel-order" label="Cancel" confirm={{ title: 'Cancel this order?' }} />
      <Menu action="open-order-menu" label="More">
        <MenuItem action="copy-order" label="Copy" />
        <MenuSeparator />
        <MenuLink href="#invoice">Invoice</MenuLink>
      </Menu>
      <Modal id="history" open={false} title="History" keepMounted>
        Placed on Monday.
      </Modal>
      <ConfirmDialog id="delete" open={false} action="delete-order" title="Delete this order?" />
    </>
  );
}
