let edgeTime = Date.now();
let wallMark = Date.now();
let steadyMark = performance.now();

/** @param {string} time the edge's */
export function setClock(time) {
  edgeTime = Date.parse(time);
  wallMark = Date.now();
  steadyMark = performance.now();
}

/** Returns the edge's time. The wall clock can be set back and the steady one stops in sleep, so the later counts. */
export function now() {
  return edgeTime + Math.max(Date.now() - wallMark, performance.now() - steadyMark);
}
