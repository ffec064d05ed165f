// Chooses a point's cascade. Each of the four covers twice the distance of the last, and they share the
// midpoint of their near edge. Lengths are in units of the first cascade's size.

uniform highp vec2 cascadeRange;  // x: the size of the smallest cascade in use; y: where shadows end

// The size of the smallest cascade that would reach the point.
highp float cascadeExtent(highp vec2 shadowCoord) {
  return max(abs(shadowCoord.x) * 2.0, shadowCoord.y);
}

// From 0 to 3. A float's exponent is its logarithm, rounded down.
highp int cascadeLevel(highp float extent) {
  return (floatBitsToInt(clamp(extent * (2.0 / CASCADE_SPLIT), cascadeRange.x, 8.0)) >> 23) - 127;
}
