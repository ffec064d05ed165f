// How the G-buffer packs a surface into four bytes: normal, normal, gloss, depth key.

// An equal-area projection. Unlike x and y alone, it keeps the sign of z, which a wide view needs.
vec2 encodeNormal(vec3 normal) {
  return normal.xy * inversesqrt(max(8.0 - 8.0 * normal.z, 1e-3)) + 0.5;
}

vec3 decodeNormal(vec2 code) {
  vec2 spread = code * 4.0 - 2.0;
  float square = min(dot(spread, spread), 4.0);
  return vec3(spread * sqrt(1.0 - square * 0.25), square * 0.5 - 1.0);
}

// Steps of 2% out to 256 m. Too coarse to place a surface, but enough to tell two apart, and unlike
// the depth texture it can be filtered.
float depthKey(float overDepth) {
  return min(1.0, log2(overDepth) * -0.125);
}
