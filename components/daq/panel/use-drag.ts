import { useRef, type PointerEvent } from "react";

/** Where the pointer is on a round control: from its centre, in radii, with `y` upwards. */
export interface Offset {
  readonly x: number;
  readonly y: number;
}

interface Drag {
  readonly move: (offset: Offset, isFirst: boolean) => void;
  readonly end?: () => void;
}

/** Handlers that follow one mouse, pen or finger from press to release, outside the element too. */
export function useDrag({ move, end }: Drag) {
  const pointer = useRef<number>(undefined);

  function report({ currentTarget, clientX, clientY }: PointerEvent, isFirst: boolean) {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    move({ x: (2 * (clientX - left)) / width - 1, y: 1 - (2 * (clientY - top)) / height }, isFirst);
  }

  function release(event: PointerEvent) {
    if (event.pointerId !== pointer.current) return;
    pointer.current = undefined;
    end?.();
  }

  return {
    onPointerDown(event: PointerEvent<HTMLElement>) {
      const isHeld = pointer.current !== undefined && event.currentTarget.hasPointerCapture(pointer.current);
      if (event.button !== 0 || isHeld) return;
      pointer.current = event.pointerId;
      event.currentTarget.setPointerCapture(event.pointerId);
      report(event, true);
    },
    onPointerMove(event: PointerEvent<HTMLElement>) {
      if (event.pointerId === pointer.current && event.buttons > 0) report(event, false);
    },
    onPointerUp: release,
    onPointerCancel: release,
    onLostPointerCapture: release,
  };
}
