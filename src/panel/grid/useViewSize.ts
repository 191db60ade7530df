import { useLayoutEffect, useState } from 'preact/hooks';

/** The size of an element without its scroll bars. */
export function useViewSize(element: () => HTMLElement | null): { width: number; height: number } {
  const [size, setSize] = useState({ width: innerWidth, height: innerHeight });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => {
      if (target.clientWidth > 0) setSize({ width: target.clientWidth, height: target.clientHeight });
    });
    const observed = element();
    if (observed) observer.observe(observed);
    return () => observer.disconnect();
  }, []);
  return size;
}
