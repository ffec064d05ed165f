// Samples a render target of which only a corner is in use. UVs are clamped half a texel inside that
// corner, so that bilinear filtering never blends in the unused part.

uniform mediump sampler2D source;
uniform highp vec2 sourceLimit;  // the centre of the last texel in use

mediump vec3 sampleSource(highp vec2 uv) {
  return textureLod(source, min(uv, sourceLimit), 0.0).rgb;
}
