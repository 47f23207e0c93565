import { useEffect, useInsertionEffect, useLayoutEffect, useState } from 'react';

/** React 18 warns of a layout effect on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Calls `destroy` when the component is gone for good. Ordinary effects are also undone by StrictMode, Suspense and
 * Activity, through all of which the rows must keep their state.
 * @param {() => void} destroy
 * @param {() => Node | null | undefined} element One that leaves the page with the component.
 */
export function useUnmount(destroy, element) {
  const [first] = useState({ destroy, element });
  useInsertionEffect(() => first.destroy, [first]);
  // Before 19.2, React skips that clean-up for a component that Suspense is hiding.
  useEffect(() => {
    const node = first.element();
    const wasInPage = node?.isConnected;
    return () => {
      if (wasInPage && !node.isConnected) first.destroy();
    };
  }, [first]);
}
