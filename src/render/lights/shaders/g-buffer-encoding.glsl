// The G-buffer's RGBA8 encoding: the view-space normal in RG, gloss in B, and the bilateral upsampling key in A.

// Lambert azimuthal equal-area normal encoding. Unlike storing only x and y it keeps the sign of z, which can
// be positive on visible surfaces in a wide field of view.
highp vec2 encodeNormal(highp vec3 normal) {
  return normal.xy * inversesqrt(max(8.0 - 8.0 * normal.z, 1e-3)) + 0.5;
}

mediump vec3 decodeNormal(mediump vec2 encoded) {
  mediump vec2 projected = encoded * 4.0 - 2.0;
  mediump float squared = max(1.0 - dot(projected, projected) * 0.25, 1e-3);
  return vec3(projected * (squared * inversesqrt(squared)), 1.0 - 2.0 * squared);
}

// The upsampling key identifies a face's plane, by its normal and its distance from the eye. So it differs
// across silhouettes and creases, but is constant over a face, even one seen at a grazing angle. One 8-bit step
// is 3% of the distance.
highp float upsamplingKey(highp vec3 fromEye, highp vec3 normal) {
  return 0.09 * log2(1.0 + abs(dot(fromEye, normal))) + 0.045 * normal.x - 0.075 * normal.y + 0.09;
}
