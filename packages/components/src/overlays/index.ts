export { ConfirmButton, type ConfirmButtonProps } from './ConfirmButton.js';
export { ConfirmDialog, type Confirmation, type ConfirmDialogProps } from './ConfirmDialog.js';
export { Menu, type MenuProps } from './Menu.js';
export { MenuItem, type MenuItemProps } from './MenuItem.js';
export { MenuLink, type MenuLinkProps } from './MenuLink.js';
export { MenuSeparator, type MenuSeparatorProps } from './MenuSeparator.js';
export { Modal, type ModalProps } from './Modal.js';
