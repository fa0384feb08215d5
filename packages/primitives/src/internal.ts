// Shared between CortexUI's own packages. Not public API: it may change in any release.
export { showErrorBeside } from './action/showErrorBeside.js';
export { Ending, toFailure } from './action/runHandler.js';
export { useActionAttributes, type ActionProps, type Named } from './action/useAction.js';
export { useActionLife } from './action/useActionLife.js';
export type { NativeProps } from './emit/props.js';
export { toAttributes, type Attributes } from './emit/toAttributes.js';
export { useMergedRef } from './emit/useMergedRef.js';
export { InFieldContext } from './field/InFieldContext.js';
export { useControlAttributes } from './field/useControlAttributes.js';
export { useFieldAttributes, type FieldProps } from './field/useField.js';
export { useFormElement } from './form/useFormElement.js';
export { inheritInto, ScopeContext, type Scope } from './scope/ScopeContext.js';
export { useScopedElement } from './scope/useScopedElement.js';
