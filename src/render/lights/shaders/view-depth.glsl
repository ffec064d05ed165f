// Reads view-space depth from the G-buffer's depth texture.

uniform highp sampler2D depthTexture;
uniform vec2 depthToInverse;  // scale and offset, from a depth texture value to 1 / view-space depth

float viewDepthAt(ivec2 texel) {
  return 1.0 / (texelFetch(depthTexture, texel, 0).r * depthToInverse.x + depthToInverse.y);
}
