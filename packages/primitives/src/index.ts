export { ActionError, type ActionErrorOptions } from './action/ActionError.js';
export { ButtonBase, type ButtonBaseProps } from './action/ButtonBase.js';
export type { ActionContext } from './action/runHandler.js';
export { useAction, type ActionAttributes, type UseActionOptions } from './action/useAction.js';
export { DialogBase, type DialogBaseProps } from './dialog/DialogBase.js';
export type { ContractProps, SafetyProps } from './emit/props.js';
export { FieldBase, type FieldBaseProps } from './field/FieldBase.js';
export { InputBase, type InputBaseProps } from './field/InputBase.js';
export { useField, type FieldAttributes, type UseFieldOptions } from './field/useField.js';
export { FormBase, type FormBaseProps } from './form/FormBase.js';
export { Box, type BoxProps } from './layout/Box.js';
export { Stack, type StackProps } from './layout/Stack.js';
export { Text, type TextProps } from './layout/Text.js';
export { useEntity, type EntityAttributes } from './scope/useEntity.js';
export {
  TableBody,
  TableCell,
  TableHead,
  TableHeaderCell,
  TableRow,
  type TableCellProps,
  type TableHeaderCellProps,
  type TableRowProps,
  type TableSectionProps,
} from './table/parts.js';
export { TableBase, type TableBaseProps } from './table/TableBase.js';
