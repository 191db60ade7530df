import { useLayoutEffect, useState } from 'preact/hooks';

interface ViewSize {
  /** These two leave out the scroll bars. */
  readonly width: number;
  readonly height: number;
  readonly outerWidth: number;
}

/** The size of an element. While the element is hidden, it is the size that it last had. */
export function useViewSize(element: () => HTMLElement | null): ViewSize {
  const [size, setSize] = useState({ width: innerWidth, height: innerHeight, outerWidth: innerWidth });
  useLayoutEffect(() => {
    const observed = element();
    if (!observed) return undefined;
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height, offsetWidth: outerWidth } = observed;
      if (width > 0) setSize({ width, height, outerWidth });
    });
    observer.observe(observed);
    return () => observer.disconnect();
  }, []);
  return size;
}
