// The G-buffer's RGBA8 encoding: the view-space normal in RG, gloss in B, and the bilateral upsampling key in A.

// Lambert azimuthal equal-area normal encoding. Unlike storing only x and y it keeps the sign of z, which can
// be positive on visible surfaces in a wide field of view.
vec2 encodeNormal(vec3 normal) {
  return normal.xy * inversesqrt(max(8.0 - 8.0 * normal.z, 1e-3)) + 0.5;
}

vec3 decodeNormal(vec2 encoded) {
  vec2 projected = encoded * 4.0 - 2.0;
  float lengthSquared = min(dot(projected, projected), 4.0);
  return vec3(projected * sqrt(1.0 - lengthSquared * 0.25), lengthSquared * 0.5 - 1.0);
}

// The upsampling key is `depthKey` + `normalKey`. It is too coarse to reconstruct a position, but it differs
// across silhouettes and creases, and unlike the depth texture it can be filtered. One 8-bit step is 3% of
// the depth.
float depthKey(float inverseDepth) {
  return log2(inverseDepth) * -0.09;
}

float normalKey(vec3 normal) {
  return 0.045 * normal.x - 0.075 * normal.y + 0.06;
}
