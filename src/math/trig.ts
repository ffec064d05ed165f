// Portable trigonometry. `Math.sin` may differ in its last bit between engines, which would let a
// replay drift; a polynomial cannot. Angles are in turns, so that range reduction is exact.

export const TURN = 6.283185307179586;

/** Within 4e-6 of the true sine. */
export function sinTurns(turns: number): number {
  let reduced = turns - Math.round(turns);
  if (reduced > 0.25) reduced = 0.5 - reduced;
  else if (reduced < -0.25) reduced = -0.5 - reduced;
  const angle = reduced * TURN;
  const square = angle * angle;
  return angle * (1 - (square / 6) * (1 - (square / 20) * (1 - (square / 42) * (1 - square / 72))));
}

export function cosTurns(turns: number): number {
  return sinTurns(turns + 0.25);
}
