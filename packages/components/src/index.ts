export { ActionError, type ActionContext } from '@cortexui/primitives';

export { ActionButton, type ActionButtonProps } from './actions/ActionButton.js';
export { AgentMeta, type AgentMetaProps } from './agents/AgentMeta.js';
export { AgentNote, type AgentNoteProps } from './agents/AgentNote.js';
export { JsonLd, type JsonLdProps } from './agents/JsonLd.js';
export type { DataTableColumn } from './data/columns.js';
export { DataTable } from './data/DataTable.js';
export type { DataTableProps } from './data/DataTableProps.js';
export { Pagination, type PaginationProps } from './data/Pagination.js';
export type { DataTableSort } from './data/sortRows.js';
export { Badge, type BadgeProps } from './display/Badge.js';
export {
  DescriptionList,
  type DescriptionItem,
  type DescriptionListProps,
} from './display/DescriptionList.js';
export { Price, type PriceProps } from './display/Price.js';
export { Progress, type ProgressProps } from './display/Progress.js';
export { StatusBanner, type StatusBannerProps } from './display/StatusBanner.js';
export { Time, type TimeProps } from './display/Time.js';
export { CodeInput, type CodeInputProps } from './forms/code/CodeInput.js';
export { Combobox, type ComboboxProps } from './forms/combobox/Combobox.js';
export { Checkbox, type CheckboxProps } from './forms/controls/Checkbox.js';
export { Input, type InputProps } from './forms/controls/Input.js';
export { RadioGroup, type RadioGroupProps } from './forms/controls/RadioGroup.js';
export { Select, type SelectProps } from './forms/controls/Select.js';
export { Switch, type SwitchProps } from './forms/controls/Switch.js';
export { Textarea, type TextareaProps } from './forms/controls/Textarea.js';
export { FormField, type FormFieldProps } from './forms/field/FormField.js';
export { FileInput, type FileInputProps } from './forms/files/FileInput.js';
export { Form, type FormProps } from './forms/form/Form.js';
export type { FormValues } from './forms/form/readValues.js';
export { FieldList, type FieldListProps, type FieldListRow } from './forms/list/FieldList.js';
export { NumberInput, type NumberInputProps } from './forms/numbers/NumberInput.js';
export { Slider, type SliderProps } from './forms/numbers/Slider.js';
export { Breadcrumbs, type BreadcrumbItem, type BreadcrumbsProps } from './navigation/Breadcrumbs.js';
export { Disclosure, type DisclosureProps } from './navigation/Disclosure.js';
export { Navigation, type NavigationItem, type NavigationProps } from './navigation/Navigation.js';
export type { LinkComponent } from './navigation/NavItem.js';
export { NavLink, type NavLinkProps } from './navigation/NavLink.js';
export type { StepItem } from './navigation/Step.js';
export { Stepper, type StepperProps } from './navigation/Stepper.js';
export { Tabs, type TabItem, type TabsProps } from './navigation/Tabs.js';
export { ConfirmButton, type ConfirmButtonProps } from './overlays/ConfirmButton.js';
export { ConfirmDialog, type Confirmation, type ConfirmDialogProps } from './overlays/ConfirmDialog.js';
export { Menu, type MenuProps } from './overlays/Menu.js';
export { MenuItem, type MenuItemProps } from './overlays/MenuItem.js';
export { MenuLink, type MenuLinkProps } from './overlays/MenuLink.js';
export { MenuSeparator, type MenuSeparatorProps } from './overlays/MenuSeparator.js';
export { Modal, type ModalProps } from './overlays/Modal.js';
export { Popover, type PopoverProps } from './overlays/Popover.js';
export { Tooltip, type TooltipProps } from './overlays/Tooltip.js';
export { CortexProvider, type CortexProviderProps, type Messages } from './provider/CortexProvider.js';
export { Entity, type EntityProps } from './structure/Entity.js';
export { Screen, type ScreenProps } from './structure/Screen.js';
export { Section, type SectionProps } from './structure/Section.js';
export { toast, type ToastOptions } from './toasts/toast.js';
export { Toaster, type ToasterProps } from './toasts/Toaster.js';
