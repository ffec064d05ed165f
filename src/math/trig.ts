// Deterministic sine and cosine. The last bit of `Math.sin` can differ between JavaScript engines, which
// would desynchronise a replay; a polynomial gives the same bits everywhere. Angles are in turns (1 turn is
// 360°), which makes range reduction exact.

/** One turn in radians. */
export const TURN = 6.283185307179586;

/** A ninth-degree Taylor polynomial, within 4e-6 of the true sine. */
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
