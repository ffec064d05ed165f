// How the G-buffer packs a surface into four bytes: normal, normal, gloss, key.

// An equal-area projection. Unlike x and y alone, it keeps the sign of z, which a wide view needs.
vec2 encodeNormal(vec3 normal) {
  return normal.xy * inversesqrt(max(8.0 - 8.0 * normal.z, 1e-3)) + 0.5;
}

vec3 decodeNormal(vec2 encoded) {
  vec2 projected = encoded * 4.0 - 2.0;
  float lengthSquared = min(dot(projected, projected), 4.0);
  return vec3(projected * sqrt(1.0 - lengthSquared * 0.25), lengthSquared * 0.5 - 1.0);
}

// A key is the sum of these two. It is too coarse to place a surface, but tells it from one behind it
// or round a fold, and unlike the depth texture it can be filtered. A step is 3% of the depth.
float depthKey(float inverseDepth) {
  return log2(inverseDepth) * -0.09;
}

float normalKey(vec3 normal) {
  return 0.045 * normal.x - 0.075 * normal.y + 0.06;
}
