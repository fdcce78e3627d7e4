import { useLayoutEffect, type RefObject } from "react";

const GAP = 4;
const MARGIN = 8;

/**
 * Keeps a popover below its parent, or above where there is more room. It stays in its place in the document,
 * so it inherits the theme, and shows in the top layer, so that nothing clips it, not even a modal dialog.
 */
export function useFloating(ref: RefObject<HTMLElement | null>, wanted: number): void {
  useLayoutEffect(() => {
    const popover = ref.current;
    const anchor = popover?.parentElement;
    if (!popover || !anchor) return;
    const place = () => {
      const { top, bottom, left, width } = anchor.getBoundingClientRect();
      const { innerHeight } = window;
      const [above, below] = [top - GAP - MARGIN, innerHeight - bottom - GAP - MARGIN];
      const flipped = below < wanted && above > below;
      const { style } = popover;
      style.width = `${width}px`;
      style.maxHeight = `${flipped ? above : below}px`;
      style.top = `${flipped ? top - GAP - popover.offsetHeight : bottom + GAP}px`;
      style.left = `${Math.max(0, Math.min(left, document.documentElement.clientWidth - popover.offsetWidth))}px`;
    };
    // Browsers from before 2024 have no top layer for it, and make do with its fixed position.
    if ("showPopover" in HTMLElement.prototype && !popover.matches(":popover-open")) popover.showPopover();
    // Anything on the page may move the anchor, and no event says so.
    let frame = 0;
    const follow = () => {
      place();
      frame = requestAnimationFrame(follow);
    };
    follow();
    return () => cancelAnimationFrame(frame);
  }, [ref, wanted]);
}
