// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { showErrorBeside, type ShowError } from './action/showErrorBeside.js';
export { isShown } from './action/showErrorOnPage.js';
export { Ending, logUnexpected, toFailure } from './action/runHandler.js';
export {
  useActionAttributes,
  useButtonAttributes,
  type ActionProps,
  type Named,
} from './action/useAction.js';
export { RunEffect, useActionLife } from './action/useActionLife.js';
export type { NativeProps } from './emit/props.js';
export { toAttributes, type Attributes } from './emit/toAttributes.js';
export { useMergedRef } from './emit/useMergedRef.js';
export { wrapText } from './emit/wrapText.js';
export { InFieldContext, InsideField } from './field/InFieldContext.js';
export { keepName, valueControlsOf } from './field/keepName.js';
export { redact } from './field/redact.js';
export { useControl, useControlAttributes } from './field/useControlAttributes.js';
export { useFieldAttributes, useFieldContract, type FieldProps } from './field/useField.js';
export { addCustomValues, customValuesOf } from './form/customValues.js';
export { useFormElement } from './form/useFormElement.js';
export { inheritInto, ScopeContext, type Scope } from './scope/ScopeContext.js';
export { useRecordKey } from './scope/useRecordKey.js';
export { useScopedElement } from './scope/useScopedElement.js';
export { showModal } from './dialog/showModal.js';
