'use client';
import { ScopeContext } from '@cortexui/primitives/internal';
import type { RuntimeOptions } from '@cortexui/runtime';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import type { DataMessages } from '../data/dataMessages.js';
import type { FileMessages } from '../forms/files/fileMessages.js';
import type { FormMessages } from '../forms/formMessages.js';
import type { ListMessages } from '../forms/list/listMessages.js';
import type { NumberMessages } from '../forms/numbers/numberMessages.js';
import { MessagesContext } from '../messages/useMessages.js';
import type { NavigationMessages } from '../navigation/navigationMessages.js';
import type { OverlayMessages } from '../overlays/overlayMessages.js';
import type { PaletteMessages } from '../palette/paletteMessages.js';
import type { ToastMessages } from '../toasts/toastMessages.js';
import { joinDialects, type Dialect } from './dialects.js';
import type { GuardMessages } from './guardMessages.js';
import { useGuardDialog } from './useGuardDialog.js';
import { useRuntime } from './useRuntime.js';

/** Every built-in word of the components. */
export interface Messages
  extends
    OverlayMessages,
    GuardMessages,
    FormMessages,
    NumberMessages,
    FileMessages,
    ListMessages,
    DataMessages,
    NavigationMessages,
    ToastMessages,
    PaletteMessages {}

/** The props of `CortexProvider`: the runtime's options, and its own. */
export interface CortexProviderProps extends RuntimeOptions {
  children?: ReactNode;
  /** Asks a person in your own way, in place of the built-in dialog. */
  confirm?: RuntimeOptions['confirm'];
  /**
   * Offers the screen's tools to the browser's agent. It does nothing in a browser without WebMCP.
   * @default false
   */
  webmcp?: boolean | undefined;
  /** Further vocabularies to write the contract in. A nested provider keeps the outer one's unless it has its own. */
  dialects?: readonly Dialect[] | undefined;
  /** Translations of the built-in words. Those left out stay as they are. */
  messages?: Partial<Messages> | undefined;
}

/** Lets agents operate the page. It installs the runtime, asks a person before guarded actions, and holds translations. */
export function CortexProvider({
  children,
  webmcp = false,
  dialects,
  messages,
  ...options
}: CortexProviderProps): ReactElement {
  const outerWords = useContext(MessagesContext);
  const words = useMemo(() => {
    const given = Object.entries(messages ?? {}).filter(([, text]) => text !== undefined);
    return given.length > 0 ? { ...outerWords, ...Object.fromEntries(given) } : outerWords;
  }, [outerWords, messages]);
  useRuntime(options, useGuardDialog(words), webmcp);

  const outerScope = useContext(ScopeContext);
  // As text, so that a list written inline does not render every component again.
  const names = dialects && [dialects].flat().join(' ');
  const scope = useMemo(
    () =>
      names === undefined ? outerScope : { ...outerScope, dialect: joinDialects(names.match(/\S+/g) ?? []) },
    [outerScope, names],
  );

  return (
    <MessagesContext value={words}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </MessagesContext>
  );
}
